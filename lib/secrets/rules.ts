// The kinds of secret inside a text. To add one, add a row to the group whose keyword it has, or to a new group, and
// its examples to test/secrets/text.test.mjs.
//
// Each rule must take linear time, and must leave its own result as it is. They run in this order.
import { isPlaceholder, isSentenceWord, isTypeName, looksRandom } from './false-positives.js';
import { REDACTED } from './keys.js';
import { maskPairs } from './pairs.js';
import { namesSecret, type Secrets, textAfter, textBefore } from './scan.js';
import { maskStatements } from './sql.js';

/** Gives a text with one kind of secret masked. */
type Rule = (text: string, secrets: Secrets) => string;

export interface RuleGroup {
  /** The rules never see a text without this. That of the secret keys depends on the options. */
  readonly keyword: RegExp | 'secret keys';
  readonly rules: Rule[];
}

const group = (keyword: RuleGroup['keyword'], rulesByName: Record<string, Rule>): RuleGroup => ({
  keyword,
  rules: Object.values(rulesByName),
});

/** What a pattern found: its first group is what leads up to the value, and its second the value. */
interface Found {
  readonly lead: string;
  readonly value: string;
  /** The text near the match. */
  readonly before: string;
  readonly after: string;
}

type Test = (found: Found, secrets: Secrets) => boolean;

/** Masks the value of each match that passes. */
const maskValues =
  (pattern: RegExp, passes: Test = () => true): Rule =>
  (text, secrets) => {
    // Searching is several times quicker than a replacement that finds nothing.
    if (text.search(pattern) < 0) return text;
    return text.replace(pattern, (match: string, lead: string, value: string, index: number) => {
      const found = { lead, value, before: textBefore(text, index), after: textAfter(text, index + match.length) };
      return passes(found, secrets) ? lead + REDACTED : match;
    });
  };

/** The same for a value that a validator or a database refused. Such an error tends to repeat it. */
const maskRejected = (pattern: RegExp, passes: Test): Rule =>
  maskValues(pattern, (found, secrets) => {
    const isSecret = passes(found, secrets) && !isTypeName(found.value);
    if (isSecret) secrets.remember(found.value);
    return isSecret;
  });

/** Whether the word after a flag is its argument, and no placeholder or part of a sentence. */
const isArgument = ({ value, after }: Found): boolean => {
  const word = /^\[[\w-]+\]/.exec(value + after)?.[0] ?? value;
  return (
    !isPlaceholder(word) && !/^(flag|option|argument|value|given|with|to|for)$/.test(word) && !isSentenceWord(word)
  );
};

/** A sentence that starts with `Received` goes on from the one before it. */
const lastClauseOf = (text: string): string =>
  text
    .replace(/\. $/, '')
    .split(/[;\n{}]|\.,? /)
    .pop() ?? '';

const table = (): RuleGroup[] => [
  // Credentials in a URL or a command.
  group(/@|\.\.\.|-u/, {
    // `postgres://me:abc@db`. It ends at the last `@` of the host's part, or where a text was clipped. One that holds a
    // `/` is sought less far, and a port is none.
    urlPassword: maskValues(/(\/\\?\/[^\s/:"[]*:)(?!\d+[/?]|\/)([^\s/"]+|[^\s"@]{1,100}(?:@[^\s/"]*)?)(?=@|\.\.\.$)/gm),

    // `https://3f786850e3@git.test`: hosts take a token in place of the user. A person's name is short, or has no digit.
    urlUser: maskValues(/(https?:\/\/)([\w%~-]{8,})(?=(?::(?:\[redacted\])?)?@)/g, ({ value }) =>
      /\d|.{20}/.test(value),
    ),

    // `ada:abc@tcp(db:3306)/shop`: an address with no scheme.
    addressPassword: maskValues(/(\w:)(?!\/\/)([^\s:]+)(?=@(?:tcp|unix)\()/g),

    // `curl -u ada:abc`.
    commandUser: maskValues(
      /((?:^|\s)(?:-u|--(?:proxy-)?user)[ =]+['"]?[\w.@-]+:)([^\s'"]+)/g,
      ({ value }) => !/^\d+$/.test(value),
    ),
  }),

  // Words that announce a secret.
  group(/bearer|basic |identified /i, {
    // `Bearer abc`, but not the sentence `Bearer token is missing`, nor the challenge `Bearer realm="api"`.
    bearerToken: maskValues(
      /((?:\b|\\[nrt])bearer(?: +|%20))(?!(?:token|credential)s?\b[.,:]?(?:\s|$)|(?:realm|error|scope)=)([\w.~+/=%:|-]*[\w~+/=%|-])/gi,
      ({ value }) => !isSentenceWord(value),
    ),

    // `Basic YWRhOnB3`: a user and a password in base64, which no word looks like.
    basicCredentials: maskValues(/(\b(?:Basic|basic|BASIC) +)([A-Za-z\d+/]{6,}=*)/g, ({ value }) =>
      /[\d+=]|[a-z][A-Z].*[A-Z]/.test(value),
    ),

    // `create user ada identified by 'abc'`: MySQL's way to set a password names no column.
    identifiedBy: maskValues(/(identified (?:with \w+ )?by ')([^'\n]+)/gi),
  }),

  // Secrets that say what they are.
  group(/eyJ|gh[pousr]_|github_|gl\w\w?t-|npm_|sk-|k_live|k_test|whsec|xox|xapp|AIza|ya29|GOCSPX|1\/\/0|A[KS]IA|hf_/, {
    // `eyJhbGc….eyJzdWI….abc`: whoever has a JWT can use it. Its first part is always JSON, which starts with `eyJ`.
    jsonWebToken: maskValues(/(^|[^\w-]|%\w\w|\\[nrt])(eyJ[\w-]{6,}(?:\.[\w-]*[\w-]|\.(?=\.\w)){1,4})/g),

    // `ghp_…`, `sk-…`, `AKIA…`: providers mark their tokens with a prefix, so that they can be found.
    providerToken: maskValues(
      /(^|[^A-Za-z\d]|%\w\w|\\[nrt])((?:gh[pousr]_|npm_|hf_|whsec_|[sr]k_(?:live|test)_)[A-Za-z\d]{16}\w*|(?:github_pat_|gl(?:pa|d|r|pt|cb)t-|sk-|xox[a-z]-|xapp-|AIza|ya29\.|GOCSPX-|1\/\/0)[\w-]{16,}(?:\.[\w-]+)*|A[KS]IA[A-Z\d]{16}\b)/g,
      ({ value }) => /[\dA-Z]/.test(value),
    ),
  }),

  // Values near the name of a secret.
  group('secret keys', {
    // `-----BEGIN PRIVATE KEY----- …`: a TLS or SSH key. One that was cut is masked to the end.
    privateKey: (text) => text.replace(/-----BEGIN[A-Z ]*PRIVATE KEY[^]*?(-----END[A-Z ]*-----|$)/g, REDACTED),

    // `?key=abc&sig=abc`: map services and signed URLs. Anywhere else these names are too common.
    queryKey: maskValues(
      /((?:[?&]|&amp;)(?:key|sig)=)([^\s&"'#)]*[^\s&"'#).,:;])/gi,
      ({ value }) => !isPlaceholder(value),
    ),

    // `ACME_KEY=abc`: in the environment, a service's name is all that tells its key.
    environmentKey: maskValues(
      /([A-Z\d]_KEY=)([^\s'"`;)]+)/g,
      ({ before, lead, value }) =>
        looksRandom(value) && !/(PUBLIC|CACHE)_KEY=$/.test(before + lead) && !isPlaceholder(value),
    ),

    // `insert into users (email, password) values ('a', 'abc')`: drivers write the values into the statement.
    sqlValues: maskStatements,

    // `Key (api_key)=(abc) already exists`: PostgreSQL names the value that broke a constraint.
    rejectedKey: maskRejected(
      /(\bKey \([^=\n]{1,200}\)=\()(.*?)(?=\)(?: already| is | conflicts|[.,;:"]|$)|$)/gm,
      ({ lead }, secrets) => namesSecret(lead, secrets),
    ),

    // `Duplicate entry 'abc' for key 'users.token_unique'`: MySQL names an index, which is named after its column.
    rejectedEntry: maskRejected(/(Duplicate entry ')(.{1,500}?)(?=' for key ')/g, ({ after }, secrets) => {
      const [, , index = ''] = after.split("'");
      return [index, index.replace(/_[a-z]+$/i, '')].some(secrets.isSecret);
    }),

    // "Path `password` (`abc`) is too short": the value follows the field.
    rejectedField: maskRejected(/(` \(`)([^`\n]*)/g, ({ before }, secrets) => secrets.isSecret(before)),

    // `password: expected a number, received "abc"`, or `failed for value "abc" at path "password"`.
    rejectedInput: maskRejected(
      /(\b(?:value|argument|received(?: type \w+)?|got|was)(?::? \(?|\\?": ?)(?:`?\\?"|['`]))(?!: )((?:[^"'`\\\n]|\\[^"\n]|'(?=\w))*)/gi,
      ({ before, after }, secrets) => {
        const [, field] = /^[^;\n]{0,30}? (?:at|for) (?:path|field|column|header) (\S+)/.exec(after) ?? [];
        const [, nextName = ''] = /^\S for (\S+)/.exec(after) ?? [];
        return namesSecret(field ?? `${lastClauseOf(before)} ${nextName}`, secrets);
      },
    ),

    // `password: expected a string, received 918273`: a number has no quotes. A short one is a length.
    rejectedNumber: maskRejected(
      /(\b(?:received|got|was):? (?:type \w+ \()?)(\d{4,}[a-z\d]*)/gi,
      ({ before }, secrets) => namesSecret(lastClauseOf(before), secrets),
    ),

    // `--password abc`: a failed command is quoted whole. The next flag is no value, nor is the rest of a sentence.
    commandFlag: maskValues(
      /((?:^|[\s'"`[(])--?(?!no-)[a-z][\w-]{0,60} +)("[^"\n]*"|'[^'\n]*'|[^\s'"`-][^\s'"`]*?(?=[)\].,;:]{0,3}(?:[\s'"`]|$)))/gi,
      (found, { isSecret }) => isSecret(found.lead.trim()) && isArgument(found),
    ),

    // `'--password' 'abc'`, `["Authorization","Token abc"]`: a list that was printed. It may be one of names alone.
    quotedItem: maskValues(
      /(['"](?:--?(?!no-)[a-z][\w-]{0,60}|authorization|cookie|x-[\w-]{1,60})\\?['"],? ?\\?['"])([^-'"\\\n][^'"\\\n]*)/gi,
      ({ lead, value }, { isSecret }) => isSecret(lead) && (/^.-/.test(lead) || /[\d =]/.test(value)),
    ),

    // `invalid API key "aB3dE6fG"`. A secret's own name may stand there too, so the value must not read as one.
    quotedValue: maskValues(
      /(\w ['"])([\w.+/=-]{8,})(?=['"])/g,
      ({ before, lead, value }, { isSecret }) => looksRandom(value) && isSecret(before + lead),
    ),

    // `token=abc`, `Cookie: a=1`, `"password": "abc"`: queries, headers, settings and JSON.
    keyAndValue: maskPairs,
  }),
];

export const RULE_GROUPS: readonly RuleGroup[] = /* @__PURE__ */ table();
