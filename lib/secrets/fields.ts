// The secrets among fields: the value of a secret key, and values that their neighbours show to be secret.
import { isError, isErrorInField } from '../read/is-error.js';
import { arrayLength, firstItems, isArray, isObject, isString, listKeys, read, readText } from '../values/read.js';
import { isCallForm, isCount, isTypeName, startsReason, VARIABLE } from './false-positives.js';
import { REDACTED } from './keys.js';
import type { Secrets } from './scan.js';
import { isSecretStatement } from './sql.js';

/** The object that has a field. */
export interface Holder {
  readonly value: unknown;
  /** The key that it stands under, and the object that has that. */
  readonly key: string;
  readonly parent: unknown;
}

const REJECTED_KEY =
  /^((original|rejected|invalid|attempted|provided|string|raw)?value|input|instance|actual|received|given|data)$/i;
const FIELD_NAME_KEYS = [
  'path',
  'instancePath',
  'propertyPath',
  'dataPath',
  'pointer',
  'source',
  'property',
  'field',
  'fieldName',
  'param',
  'loc',
  'key',
  'name',
  'Name',
];

const BOUND_KEY = /^(param(eter)?s|values|bind\w*|replacements|arg(ument)?s)$/;
const STATEMENT_KEYS = ['sql', 'query', 'statement', 'text'];

const QUERY_KEY = /^(params|query|searchParams|qs)$/;
const AUTH_KEY = /auth$/i;

/** The texts that an issue about a secret field may show. */
const ISSUE_TEXT_KEYS = ['message', 'msg', 'detail'];
const ISSUE_KEY = /^(message|msg|detail|name|location|stack|type|kind|code|path|origin|expected|format|rule|keyword)$/;

const PARSER_TOKEN_KEY =
  /^(type|tokenType\w*|kind|value|text|raw|image|line\w*|col(umn)?|pos|offset|loc|range|(start|end)\w*)$/i;

/** Whether a field is to be masked. A rejected value is remembered too, since an error tends to repeat it. */
export const checkField = (key: string, value: unknown, holder: Holder, secrets: Secrets): boolean => {
  if (secrets.isListed(key)) return true;
  // These say whether there is a secret, and nothing more.
  if (value === null || typeof value === 'boolean') return false;
  if (secrets.isSecret(key)) return !isHarmless(key, value, holder);
  if (key === 'key' || key === 'sig') return holdsCredentials(holder);
  if (BOUND_KEY.test(key)) return isAuthCommand(holder) || hasSecretStatement(holder, secrets);

  const isRejected = REJECTED_KEY.test(key) && isRejectedSecret(key, value, holder, secrets);
  if (isRejected) secrets.remember(value);
  return isRejected || (isString(value) && isSecretIssue(holder, secrets) && !ISSUE_KEY.test(key));
};

/** What may stand under a secret key: a count, the settings under `auth`, a parser's token, names or issues. */
const isHarmless = (key: string, value: unknown, holder: Holder): boolean => {
  if (typeof value === 'number') return isCount(key, value);
  if (/errors$/i.test(holder.key) && isOrLists(value, isSentence)) return true;
  if (isString(value)) return isCallForm(key, value) || isGrammarToken(key, value);
  if (AUTH_KEY.test(key)) return !isArray(value) && !ArrayBuffer.isView(value);
  return (/token$/i.test(key) && isParserToken(value)) || isOrLists(value, isIssue);
};

/** No field has more issues than this. */
const MAX_ISSUES = 100;

/** Whether a value passes, or is a list of values that all do. One that was masked already counts as passing. */
const isOrLists = (value: unknown, passes: (one: unknown) => boolean): boolean => {
  if (!isArray(value)) return passes(value);
  const length = arrayLength(value);
  if (!length || length > MAX_ISSUES) return false;
  return firstItems(value, length).every((item) => item === REDACTED || passes(item));
};

const GRAMMAR_KEY = /^((un)?expected|found|actual)?_?token$/i;
const PUNCTUATION = /^\W{1,3}$/;

/** Only under these keys is a word the kind of a token, such as `identifier`, `RightBrace` or `EOF`. */
const TOKEN_KIND_KEY = /^(un)?expected|^found/i;
const TOKEN_KIND = /^[A-Za-z][a-z]{1,11}([A-Z][a-z]{2,11})?$|^EOF$/;

/** `token: '}'`, or `expectedToken: 'identifier'`. */
const isGrammarToken = (key: string, text: string): boolean =>
  GRAMMAR_KEY.test(key) && (PUNCTUATION.test(text) || (TOKEN_KIND_KEY.test(key) && TOKEN_KIND.test(text)));

const isSentence = (value: unknown): boolean => isString(value) && (startsReason(value) || /^\S+ [a-z]+ /.test(value));

const isParserToken = (value: unknown): boolean => {
  const keys = listKeys(value);
  const hasPosition = keys.some((key) => /^(line|start|pos|offset|loc)/.test(key));
  return hasPosition && keys.every((key) => PARSER_TOKEN_KEY.test(key)) && !/bearer/i.test(readText(value, 'type'));
};

const isIssue = (value: unknown): boolean => {
  if (isString(value)) return startsReason(value) || VARIABLE.exec(value)?.[0] === value;
  // Nothing in such an error would show its `value` to be secret.
  if (isError(value)) return read(value, 'value') === undefined || read(value, 'path') !== undefined;
  return hasIssueText(value) || isArray(read(value, '_errors') ?? read(value, 'errors'));
};

const hasIssueText = (issue: unknown): boolean => ISSUE_TEXT_KEYS.some((key) => isString(read(issue, key)));

/** Whether the holder is an issue that stands under the name of a secret field. */
const isSecretIssue = ({ key, value }: Holder, { isSecret }: Secrets): boolean =>
  isSecret(key) && !AUTH_KEY.test(key) && hasIssueText(value);

/** Whether the holder is the settings under `auth`, or the query of a request. There a bare `key` is a secret too. */
const holdsCredentials = ({ key, parent }: Holder): boolean =>
  AUTH_KEY.test(key) || (QUERY_KEY.test(key) && read(parent, 'url') !== undefined);

/** `{ name: 'auth', args: ['abc'] }`. */
const isAuthCommand = ({ value }: Holder): boolean =>
  ['name', 'command'].some((key) => /^auth$/i.test(readText(value, key)));

/** `{ query: 'insert into users (password) values ($1)', parameters: ['abc'] }`. The query may be an object too. */
const hasSecretStatement = ({ value }: Holder, secrets: Secrets): boolean =>
  STATEMENT_KEYS.flatMap((key) => [read(value, key), read(read(value, 'query'), key)]).some(
    (text) => isString(text) && isSecretStatement(text, secrets),
  );

/** `{ path: ['password'], value: 'abc' }`. The field may be named one level up, or by the key that the issue is under. */
const isRejectedSecret = (key: string, value: unknown, holder: Holder, secrets: Secrets): boolean => {
  if (key === 'received' && isString(value) && isTypeName(value)) return false;
  // Beside the `path` of a request, `data` is the answer.
  if (key === 'data' && (isObject(value) || isString(read(holder.value, 'path')))) return false;
  const isSecretSetting = AUTH_KEY.test(holder.key) && secrets.isSecret(holder.key);
  if (isSecretSetting || isSecretIssue(holder, secrets)) return true;

  // The name of an error, such as `InvalidToken`, is no field's.
  const namesSecretField = (issue: unknown): boolean =>
    FIELD_NAME_KEYS.some(
      (one) => secrets.isSecret(lastNameOf(read(issue, one))) && !(one === 'name' && isErrorInField(issue)),
    );
  return namesSecretField(holder.value) || namesSecretField(holder.parent);
};

/** The name that a path ends with, past an index. */
const lastNameOf = (path: unknown): string => {
  if (!isArray(path)) return isString(path) ? path : readText(path, 'pointer');
  const length = arrayLength(path);
  const last = read(path, length - 1);
  const segment = typeof last === 'number' ? read(path, length - 2) : last;
  return isString(segment) ? segment : readText(segment, 'key');
};
