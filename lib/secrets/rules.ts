// One rule for each kind of secret in text. Add a new rule to a group whose keyword it contains, or to a new group, and
// add its examples to test/secrets/text.test.mjs.
//
// Rules run in this order. Each must take linear time and be idempotent.
import { isPlaceholder, isSentenceWord, isTypeOrLength, looksRandom } from './false-positives.js';
import { REDACTED } from './keys.js';
import { maskPairs } from './pairs.js';
import { looksLikeApiKey } from './random.js';
import { mentionsSecretKey, type Secrets, textAfter, textBefore } from './scan.js';
import { maskStatements } from './sql.js';

/** Returns the text with one kind of secret masked. */
type Rule = (text: string, secrets: Secrets) => string;

export interface RuleGroup {
  /** The rules run only on text that matches this. `'secret keys'` stands for a pattern that depends on the options. */
  readonly keyword: RegExp | 'secret keys';
  readonly rules: Rule[];
}

const group = (keyword: RuleGroup['keyword'], rulesByName: Record<string, Rule>): RuleGroup => ({
  keyword,
  rules: Object.values(rulesByName),
});

/** A match of a rule's pattern, whose two capture groups are `prefix` and `value`. */
interface RuleMatch {
  readonly prefix: string;
  readonly value: string;
  /** The text near the match. */
  readonly before: string;
  readonly after: string;
}

type MatchTest = (found: RuleMatch, secrets: Secrets) => boolean;

/** Builds a rule that masks the value of each match that `shouldMask` accepts. */
const maskValues =
  (pattern: RegExp, shouldMask: MatchTest = () => true): Rule =>
  (text, secrets) => {
    // Searching is several times quicker than a replacement that finds nothing.
    if (text.search(pattern) < 0) return text;
    return text.replace(pattern, (match: string, prefix: string, value: string, index: number) => {
      const found = { prefix, value, before: textBefore(text, index), after: textAfter(text, index + match.length) };
      return shouldMask(found, secrets) ? prefix + REDACTED : match;
    });
  };

/** `maskValues` for a value that a validator or database rejected. Remembers it, since errors tend to repeat it. */
const maskRejected = (pattern: RegExp, shouldMask: MatchTest): Rule =>
  maskValues(pattern, (found, secrets) => {
    const isSecret = shouldMask(found, secrets) && !isTypeOrLength(found.value);
    if (isSecret) secrets.discovered.add(found.value);
    return isSecret;
  });

/** The same for a value that a database quotes with its column. If that is an ordinary column, the value is no secret. */
const maskColumnValue = (pattern: RegExp, isSecretColumn: MatchTest): Rule =>
  maskRejected(pattern, (found, secrets) => {
    const isSecret = isSecretColumn(found, secrets);
    if (!isSecret) for (const value of found.value.split(', ')) secrets.discovered.markOrdinary(value);
    return isSecret;
  });

/** Whether the word after a flag is its argument, rather than a placeholder or part of a sentence. */
const isFlagArgument = ({ value, after }: RuleMatch): boolean => {
  const word = /^\[[\w-]+\]/.exec(value + after)?.[0] ?? value;
  return (
    !isPlaceholder(word) && !/^(flag|option|argument|value|given|with|to|for)$/.test(word) && !isSentenceWord(word)
  );
};

/** The last clause of the text. A final full stop is ignored, since `Received …` refers to the sentence before it. */
const takeLastClause = (text: string): string =>
  text
    .replace(/\. $/, '')
    .split(/[;\n{}]|\.,? /)
    .pop() ?? '';

/** People paste passwords into URLs without encoding them, so a password may contain `@`, `/` or a space. */
const createUrlPasswordPattern = (): RegExp => {
  const passwords = [
    // Up to a host that has a dot or a port.
    /[^\s/"]+(?=@[\w-]+[.:](?![^\s/"@]*@))/,
    // Or up to the last `@` before the query or the next URL. A scope such as `/@acme` does not count.
    /(?:(?!\?\w+=|:\/\/)[^\s"]){0,200}[^\s"/](?=@)/,
    // Or up to the last `@` before the path, or the end of a truncated text.
    /(?:[^\s/"]+|[^\s"@]{1,100})(?=@|\.\.\.$)/,
    // Or a few words. A port, even a missing one, is not the first of them.
    /(?!(?:\d+|undefined|null|NaN)\W)[^\s"@/]{1,60}(?: [^\s"@]{1,60}){1,3}(?=@\w)/,
  ];
  const user = /(\/\\?\/[^\s/:"[]*:)(?!\d+[/?]|\/)/;
  return new RegExp(`${user.source}(${passwords.map(({ source }) => source).join('|')})`, 'gm');
};

const buildRuleGroups = (): RuleGroup[] => [
  // Credentials in a URL or a command.
  group(/@|\.\.\.|-u/, {
    // `postgres://me:abc@db`.
    urlPassword: maskValues(createUrlPasswordPattern()),

    // `https://3f786850e3@git.test`: a token as the user name. Real user names are short, or have no digit.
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

  // Tokens with a recognizable prefix.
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
    // `-----BEGIN PRIVATE KEY----- …`: a TLS or SSH key. A truncated one is masked to the end of the text.
    privateKey: (text) => text.replace(/-----BEGIN[A-Z ]*PRIVATE KEY[^]*?(-----END[A-Z ]*-----|$)/g, REDACTED),

    // `?key=abc&sig=abc`: map services and signed URLs. Anywhere else these names are too common, and `key` may be a path.
    queryKey: maskValues(
      /((?:[?&]|&amp;)(?:key|sig)=)([^\s&"'#)]*[^\s&"'#).,:;])/gi,
      ({ prefix, value }, { isKept }) =>
        !isKept(prefix.slice(-4, -1)) && !isPlaceholder(value) && (/sig/i.test(prefix) || looksLikeApiKey(value)),
    ),

    // `insert into users (email, password) values ('a', 'abc')`: drivers write the values into the statement.
    sqlValues: maskStatements,

    // `Key (api_key)=(abc) already exists`: PostgreSQL names the value that broke a constraint.
    rejectedKey: maskColumnValue(
      /(\bKey \([^=\n]{1,200}\)=\()(.*?)(?=\)(?: already| is | conflicts|[.,;:"]|$)|$)/gm,
      ({ prefix }, secrets) => mentionsSecretKey(prefix, secrets),
    ),

    // `Duplicate entry 'abc' for key 'users.token_unique'`: MySQL names an index, which is named after its column.
    rejectedEntry: maskColumnValue(/(Duplicate entry ')(.{1,500}?)(?=' for key ')/g, ({ after }, secrets) => {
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
        return mentionsSecretKey(field ?? `${takeLastClause(before)} ${nextName}`, secrets);
      },
    ),

    // `password: expected a string, received 918273`: a number has no quotes. A short one is a length.
    rejectedNumber: maskRejected(
      /(\b(?:received|got|was):? (?:type \w+ \()?)(\d{4,}[a-z\d]*)/gi,
      ({ before }, secrets) => mentionsSecretKey(takeLastClause(before), secrets),
    ),

    // `--password abc`: errors quote failed commands in full. Another flag, or the rest of a sentence, is not a value.
    commandFlag: maskValues(
      /((?:^|[\s'"`[(])--?(?!no-)[a-z][\w-]{0,60} +)("[^"\n]*"|'[^'\n]*'|[^\s'"`-][^\s'"`]*?(?=[)\].,;:]{0,3}(?:[\s'"`]|$)))/gi,
      (found, { isSecret }) => isSecret(found.prefix.trim()) && isFlagArgument(found),
    ),

    // `'--password' 'abc'`, `["Authorization","Token abc"]`: a printed array, unless it only lists header names.
    quotedItem: maskValues(
      /(['"](?:--?(?!no-)[a-z][\w-]{0,60}|authorization|cookie|x-[\w-]{1,60})\\?['"],? ?\\?['"])([^-'"\\\n][^'"\\\n]*)/gi,
      ({ prefix, value }, { isSecret }) => isSecret(prefix) && (/^.-/.test(prefix) || /[\d =]/.test(value)),
    ),

    // `invalid API key "aB3dE6fG"`. The quoted text could be the secret's name instead, so it must look random.
    quotedValue: maskValues(
      /(\w ['"])([\w.+/=-]{8,})(?=['"])/g,
      ({ before, prefix, value }, { isSecret }) => looksRandom(value) && isSecret(before + prefix),
    ),

    // `token=abc`, `Cookie: a=1`, `"password": "abc"`: queries, headers, settings and JSON.
    keyAndValue: maskPairs,
  }),
];

export const RULE_GROUPS: readonly RuleGroup[] = /* @__PURE__ */ buildRuleGroups();
