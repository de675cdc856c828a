// Recognizes text that follows a secret key but is not a secret: a failure's reason, an error code, a placeholder.
import { isSecretKey } from './keys.js';
import { WORD } from './random.js';

/** Words that mark prose rather than a value. Wrappers such as VError append a cause: `bad token: it has expired`. */
const SENTENCE_WORD =
  /^(an?|the|this|that|it|its|you|your|we|is|are|was|be|has|have|(do|does|did|should|could|is|ca|wo)(n't)?|must|may|can|cannot|will|no|not|only|out|too|at|and|or|if|when|please|use|set|log|run|check|see|try|enter|provided?|m(in|ax)imum|expect(ed|s)|unexpected|required?s?|missing|empty|invalid|incorrect|wrong|bad|weak|expired|revoked|malformed|unknown|unable|unsupported|forbidden|denied|rejected|refused|mismatch|fail(ed|ure)|error|timed|aborted|terminated|connect(ion)?|request|fetch|socket|network|permission|access|path|cast|validation|authentication|authorization|auth|scheme)$/i;

/** Words that start a reason only if another word follows. Alone, they could be a password. */
const REASON_OPENER =
  /^(user(name)?|account|client|server|service|value|field|file|read|write|open|dial|getaddrinfo|context|already|needs|contains|ensure|\d\d?) [A-Za-z/]/i;

/** `ENOENT`, `ERR_EXPIRED`, `TypeError`, `401 Unauthorized`, but not just any word that starts with an E. */
const ERROR_CODE =
  /^(E(ACC|ADDR|AUTH|BUSY|CONN|EXIST|HOST|INVAL|IO|ISDIR|MFILE|NET|NO|OF|PERM|PIPE|PROTO|ROFS|SOCKET|TIME|XPIRED)[A-Z]*|E[A-Z]*(_[A-Z]+)+|([A-Z][A-Za-z]*)?(Error|Exception)|[45]\d\d(?= [A-Za-z]))(?![\w+/=-])/;

/** An identifier without digits. */
const IDENTIFIER = /^[A-Za-z_/-]+(?=[.,:;)\]]*(\s|$))/;
const FAILURE_WORD = /^(expired|revoked|invalid|denied|failed|found|(un)?authorized|unavailable|timeout)$/i;

/** `DATABASE_URL`, `S3_BUCKET`. */
export const ENV_VARIABLE: RegExp = /^[A-Z]+\d?(_[A-Z]+\d?)+(?![\w+/=-])/;

/** Captures up to three words. The first is lower case or capitalized, and may have a suffix as in `invalid_grant`. */
const FIRST_WORDS = /^([A-Za-z][a-z']*)(?:_[a-z_]+)?(?=[,.;:!)\]]*(?:\s|$))(?: ([\w']+)(?![\w'=]))?(?: ([\w']+))?/;

/** After `could not refresh token:` comes a reason. After `with token:` or `invalid token:`, more likely the value. */
const FAILED_ACTION = /(could ?n.t|can.?t|cannot|fail|unable|error)[\w ]* $/i;
const LEADS_TO_VALUE = /\b(with|using|invalid|bad|wrong) $/i;

/** `503`, `/run/secrets/db not found`, `AADSTS7: no such app`, `"exp" claim is past`, `self-signed certificate`. */
const REASON_FOR_FAILURE =
  /^([45]\d\d\b|\/[\w./-]+ |[A-Z]+\d*: |"[a-z]{1,4}" [a-z]|[A-Za-z'-]+ (?!(for|in|at|from|on|with|was)\b)\w)/;

/** `$1`, `@p0`, `?`, `%s`, `***`, `...`, `${name}`. */
const PLACEHOLDER = /^(([$?:]|@p)\d+(::\w+)?|[?*.]+|%[sdjo]|0x|\$\{(\{|.*\}))$/i;

/** Booleans, words for null, type names, and SQL's `excluded` (the row that an upsert tried to insert). */
const LITERAL_OR_TYPE = /^(true|false|yes|no|null|<?nil>?|undefined|none|string|number|boolean|excluded(\.\w+)?)$/i;

/** `<your password>`, `<TOKEN>`. */
const ANGLED_PLACEHOLDER = /^<([a-z _-]+|[A-Z _-]+)>$/;

/** `$password`, `:token`, `[token]`, `{{apiKey}}`, `%(password)s`, `[redacted]`, or a table's column: `b.token`. */
const NAMED_PLACEHOLDER = /^(?:[$:@#[{]+|%\(|[a-z]\.)([A-Za-z_-]+)[\]}]*$/;

/** Keys whose number is a count: `tokens`, `maxKeys`. A small `pass` is one too, the number of tests that passed. */
const COUNT_KEY = /(cookie|secret|password|key|token)s$|^(max|min|num|total)/i;
const MAX_TESTS_PASSED = 999;

export const isCount = (key: string, value: number): boolean =>
  COUNT_KEY.test(key) || (key === 'pass' && value <= MAX_TESTS_PASSED);

export const isSentenceWord = (word: string): boolean => SENTENCE_WORD.test(word);

/** Whether the `text` after a secret key explains a failure instead of giving a value. `before` precedes the key. */
export const looksLikeReason = (text: string, before = ''): boolean => {
  const isInSentence = /\w $/.test(before);
  if (ERROR_CODE.test(text) || startsWithFailureName(text) || (isInSentence && ENV_VARIABLE.test(text))) return true;
  return REASON_OPENER.test(text) || looksLikeSentence(text) || explainsFailure(text, before);
};

/** `AccessDenied`, `CERT_HAS_EXPIRED`, `auth/user-not-found`, `UND_ERR_SOCKET`. */
const startsWithFailureName = (text: string): boolean => {
  const [name = ''] = IDENTIFIER.exec(text) ?? [];
  return name.includes('ERR_') || FAILURE_WORD.test(name.match(WORD)?.pop() ?? '');
};

const looksLikeSentence = (text: string): boolean => {
  const [, first = '', second = '', third = ''] = FIRST_WORDS.exec(text) ?? [];
  // A word as short as `a` or `no` needs another one after it.
  if (isSentenceWord(first)) return first.length > 2 || /^([A-Za-z']+|\d+)$/.test(second);
  // `Passwords do not match`, `String must contain`, `password must be`, `jwt expired`.
  const couldBeSubject = /^[A-Z]/.test(first) || isSecretKey(first);
  return couldBeSubject && /^[a-z']+$/.test(second) && [second, third].some(isSentenceWord);
};

export const explainsFailure = (text: string, before: string): boolean =>
  REASON_FOR_FAILURE.test(text) && FAILED_ACTION.test(before) && !LEADS_TO_VALUE.test(before);

/** `/run/secrets/db`, `./key.pem`, `C:\keys\a`, but not a base64 secret that happens to start with a slash. */
export const isFilePath = (value: string): boolean =>
  /^((~|\.\.?)\/|[A-Z]:\\|\/[\w.-]+\/|\/[\w-]+\.)[^+=]+$/.test(value) &&
  !(/^[A-Za-z\d/]+$/.test(value) && /\d/.test(value) && /[A-Z]/.test(value));

/** Whether text has a digit, plus a capital or 20 characters without a separator. Few ordinary names do. */
export const looksRandom = (text: string): boolean => /\d/.test(text) && /[A-Z]|[a-z\d]{20}/.test(text);

/** `add(int, int)`: the signature of a function. */
export const isFunctionSignature = (key: string, text: string): boolean =>
  /signature$/i.test(key) && /^[\w$.<>:* ]{0,99}\(/.test(text);

export const isPlaceholder = (value: string): boolean => {
  if (PLACEHOLDER.test(value) || LITERAL_OR_TYPE.test(value) || ANGLED_PLACEHOLDER.test(value)) return true;
  const [, name = ''] = NAMED_PLACEHOLDER.exec(value) ?? [];
  return /^(redacted|hidden|filtered)$/i.test(name) || isSecretKey(name);
};

/** Validators often report the type or the length of a rejected value instead of the value. */
export const isTypeOrLength = (value: string): boolean =>
  /^(string|number|boolean|object|array|function|null|undefined|nan|\d{0,3})$/i.test(value);
