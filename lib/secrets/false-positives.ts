// What stands where a secret could, and is none: the rest of a sentence, an error code, a placeholder.
import { isSecretKey } from './keys.js';

/** Words that start a reason, or that only a sentence has. A program, or VError, may join a cause to its message. */
const SENTENCE_WORD =
  /^(an?|the|this|that|it|its|you|your|we|is|are|was|be|has|have|(do|does|did|should|could|is|ca|wo)(n't)?|must|may|can|cannot|will|no|not|only|out|too|at|and|or|if|when|please|use|set|log|run|check|see|try|enter|provided?|m(in|ax)imum|expect(ed|s)|unexpected|required?s?|missing|empty|invalid|incorrect|wrong|bad|weak|expired|revoked|malformed|unknown|unable|unsupported|forbidden|denied|rejected|refused|mismatch|fail(ed|ure)|error|timed|aborted|terminated|connect(ion)?|request|fetch|socket|network|permission|access|path|cast|validation|authentication|authorization|auth|scheme)$/i;

/** Words that start a reason if another follows. Alone they could be a password. */
const LEADING_WORD =
  /^(user(name)?|account|client|server|service|audience|issuer|claim|value|field|file|read|write|open|dial|getaddrinfo|context|already|needs|contains|ensure|\d\d?) [A-Za-z/]/i;

/** `ENOENT`, `ERR_EXPIRED`, `TypeError`, `401 Unauthorized`. A word that only starts with an E is none. */
const ERROR_CODE =
  /^(E(ACC|ADDR|AUTH|BUSY|CONN|EXIST|HOST|INVAL|IO|ISDIR|MFILE|NET|NO|OF|PERM|PIPE|PROTO|ROFS|SOCKET|TIME|XPIRED)[A-Z]*|E[A-Z]*(_[A-Z]+)+|([A-Z][A-Za-z]*)?(Error|Exception)|[45]\d\d(?= [A-Za-z]))(?![\w+/=-])/;

/** A name with no digit, and the words in it. */
const NAME = /^[A-Za-z_/-]+(?=[.,:;)\]]*(\s|$))/;
const WORD_OF_NAME = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g;
const FAILURE_WORD = /^(expired|revoked|invalid|denied|failed|found|(un)?authorized|unavailable|timeout)$/i;

/** `DATABASE_URL`, `S3_BUCKET`. */
export const VARIABLE: RegExp = /^[A-Z]+\d?(_[A-Z]+\d?)+(?![\w+/=-])/;

/** A word in lower case or with a capital, which may go on as `invalid_grant` does, and up to two words after it. */
const WORDS = /^([A-Za-z][a-z']*)(?:_[a-z_]+)?(?=[,.;:!)\]]*(?:\s|$))(?: ([\w']+)(?![\w'=]))?(?: ([\w']+))?/;

/** `could not refresh `: what follows the key is why. After `with ` or `invalid ` it is more likely the value. */
const FAILED_ACTION = /(could ?n.t|can.?t|cannot|fail|unable|error)[\w ]* $/i;
const LEADS_TO_VALUE = /\b(with|using|invalid|bad|wrong) $/i;

/** `503`, `/run/secrets/db not found`, `AADSTS7: no such app`, `"exp" claim is past`, `self-signed certificate`. */
const REASON_FOR_FAILURE =
  /^([45]\d\d\b|\/[\w./-]+ |[A-Z]+\d*: |"[a-z]{1,4}" [a-z]|[A-Za-z'-]+ (?!(for|in|at|from|on|with|was)\b)\w)/;

/** `$1`, `@p0`, `?`, `%s`, `***`, `...`, `${name}`. */
const PLACEHOLDER = /^(([$?:]|@p)\d+(::\w+)?|[?*.]+|%[sdjo]|0x|\$\{(\{|.*\}))$/i;

/** The words for yes, no and nothing, a type, and SQL's word for the row that was to be inserted. */
const NO_VALUE = /^(true|false|yes|no|null|<?nil>?|undefined|none|string|number|boolean|excluded(\.\w+)?)$/i;

/** `<your password>`, `<TOKEN>`. */
const ANGLED_PLACEHOLDER = /^<([a-z _-]+|[A-Z _-]+)>$/;

/** `$password`, `:token`, `[token]`, `{{apiKey}}`, `%(password)s`, `[redacted]`, or a table's column: `b.token`. */
const NAMED_PLACEHOLDER = /^(?:[$:@#[{]+|%\(|[a-z]\.)([A-Za-z_-]+)[\]}]*$/;

/** A key that counts things, or the tests that passed. */
const COUNT_KEY = /(cookie|secret|password|key|token)s$|^(max|min|num|total)/i;
const MAX_PASSED = 999;

export const isCount = (key: string, value: number): boolean =>
  COUNT_KEY.test(key) || (key === 'pass' && value <= MAX_PASSED);

export const isSentenceWord = (word: string): boolean => SENTENCE_WORD.test(word);

/** Whether `text` starts as a reason does, and not as a value. `before` is what leads up to the key in front of it. */
export const startsReason = (text: string, before = ''): boolean => {
  const isInSentence = /\w $/.test(before);
  if (ERROR_CODE.test(text) || namesFailure(text) || (isInSentence && VARIABLE.test(text))) return true;
  return LEADING_WORD.test(text) || startsSentence(text) || explainsFailure(text, before);
};

/** `AccessDenied`, `CERT_HAS_EXPIRED`, `auth/user-not-found`, `UND_ERR_SOCKET`. */
const namesFailure = (text: string): boolean => {
  const [name = ''] = NAME.exec(text) ?? [];
  return name.includes('ERR_') || FAILURE_WORD.test(name.match(WORD_OF_NAME)?.pop() ?? '');
};

const startsSentence = (text: string): boolean => {
  const [, first = '', second = '', third = ''] = WORDS.exec(text) ?? [];
  // A word as short as `a` or `no` needs another one after it.
  if (isSentenceWord(first)) return first.length > 2 || /^([A-Za-z']+|\d+)$/.test(second);
  // `Passwords do not match`, `String must contain`, `password must be`, `jwt expired`.
  const couldBeSubject = /^[A-Z]/.test(first) || isSecretKey(first);
  return couldBeSubject && /^[a-z']+$/.test(second) && [second, third].some(isSentenceWord);
};

export const explainsFailure = (text: string, before: string): boolean =>
  REASON_FOR_FAILURE.test(text) && FAILED_ACTION.test(before) && !LEADS_TO_VALUE.test(before);

/** `/run/secrets/db`, `./key.pem`, `C:\keys\a`. A secret in base64 may start with a slash too. */
export const isFilePath = (value: string): boolean =>
  /^((~|\.\.?)\/|[A-Z]:\\|\/[\w.-]+\/|\/[\w-]+\.)[^+=]+$/.test(value) &&
  !(/^[A-Za-z\d/]+$/.test(value) && /\d/.test(value) && /[A-Z]/.test(value));

/** Whether a text has a digit, and a capital or a long run with no separator, as few names have. */
export const looksRandom = (text: string): boolean => /\d/.test(text) && /[A-Z]|[a-z\d]{20}/.test(text);

/** `add(int, int)`: the signature of a function. */
export const isCallForm = (key: string, text: string): boolean =>
  /signature$/i.test(key) && /^[\w$.<>:* ]{0,99}\(/.test(text);

export const isPlaceholder = (value: string): boolean => {
  if (PLACEHOLDER.test(value) || NO_VALUE.test(value) || ANGLED_PLACEHOLDER.test(value)) return true;
  const [, name = ''] = NAMED_PLACEHOLDER.exec(value) ?? [];
  return /^(redacted|hidden|filtered)$/i.test(name) || isSecretKey(name);
};

/** What a validator says that it got, in place of the value: its type, or its length. */
export const isTypeName = (value: string): boolean =>
  /^(string|number|boolean|object|array|function|null|undefined|nan|\d{0,3})$/i.test(value);
