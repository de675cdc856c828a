// The secrets among fields: the value of a secret key, and values that their neighbours show to be secret.
import { isError } from '../values/is-error.js';
import { isArray, isObject, isString, keysOf, lengthOf, read, readText } from '../values/read.js';
import { isTypeName, startsReason } from './ordinary.js';
import type { Secrets } from './scan.js';
import { isSecretStatement } from './sql.js';

/** The object that has a field. */
export interface Holder {
  readonly get: (key: string) => unknown;
  /** The key that it stands under, and the object that has that. */
  readonly key: string;
  readonly parent: unknown;
}

const REJECTED_KEY = /^((original|rejected|invalid|string|raw)?value|input|actual|received|given|data)$/i;
const FIELD_NAME_KEYS = ['path', 'instancePath', 'pointer', 'property', 'field', 'param', 'loc', 'key', 'name', 'Name'];

const BOUND_KEY = /^(param(eter)?s|values|bind(ings)?|replacements|args)$/;
const STATEMENT_KEYS = ['sql', 'query', 'statement', 'text'];

const COUNT_KEY = /(cookie|secret|password|key|token)s$|^(max|min|num|total)/i;
const AUTH_KEY = /auth$/i;

/** The texts that an issue about a secret field may show. */
const ISSUE_KEY = /^(message|name|stack|type|kind|code|path|origin|expected|format|rule|keyword)$/;

const PARSER_TOKEN_KEY =
  /^((token)?type|kind|value|text|raw|image|line|col(umn)?|pos|offset|loc|range|(start|end)\w*)$/i;

/** Whether a field is to be masked. A rejected value is remembered too, since an error tends to repeat it. */
export const checkField = (key: string, value: unknown, holder: Holder, secrets: Secrets): boolean => {
  if (secrets.isListed(key)) return true;
  // These say whether there is a secret, and nothing more.
  if (value === null || typeof value === 'boolean') return false;
  if (secrets.isSecret(key)) return !isHarmless(key, value, holder);
  if (BOUND_KEY.test(key)) return isAuthCommand(holder) || hasSecretStatement(holder, secrets);

  const isRejected = REJECTED_KEY.test(key) && isRejectedSecret(key, value, holder, secrets);
  if (isRejected) secrets.remember(value);
  return isRejected || (isString(value) && isSecretIssue(holder, secrets) && !ISSUE_KEY.test(key));
};

/** What may stand under a secret key: a count, the settings under `auth`, a parser's token, or issues about a field. */
const isHarmless = (key: string, value: unknown, holder: Holder): boolean => {
  if (typeof value === 'number') return COUNT_KEY.test(key);
  if (isString(value)) return /errors$/i.test(holder.key) && startsReason(value);
  if (AUTH_KEY.test(key)) return !isArray(value) && !ArrayBuffer.isView(value);
  return (/token$/i.test(key) && isParserToken(value)) || isIssue(isArray(value) ? read(value, 0) : value);
};

const isParserToken = (value: unknown): boolean => {
  const keys = keysOf(value);
  const hasPosition = keys.some((key) => /^(line|start|pos|offset|loc)/.test(key));
  return hasPosition && keys.every((key) => PARSER_TOKEN_KEY.test(key)) && !/bearer/i.test(readText(value, 'type'));
};

const isIssue = (value: unknown): boolean => {
  if (isString(value)) return startsReason(value);
  // Nothing in such an error would show its `value` to be secret.
  if (isError(value)) return read(value, 'value') === undefined || read(value, 'path') !== undefined;
  return isString(read(value, 'message')) || isArray(read(value, '_errors'));
};

/** Whether the holder is an issue that stands under the name of a secret field. */
const isSecretIssue = ({ key, get }: Holder, { isSecret }: Secrets): boolean =>
  isSecret(key) && !AUTH_KEY.test(key) && isString(get('message'));

/** `{ name: 'auth', args: ['abc'] }`. */
const isAuthCommand = ({ get }: Holder): boolean => {
  const name = get('name') ?? get('command');
  return isString(name) && /^auth$/i.test(name);
};

/** `{ query: 'insert into users (password) values ($1)', parameters: ['abc'] }`. The query may be an object too. */
const hasSecretStatement = ({ get }: Holder, secrets: Secrets): boolean =>
  STATEMENT_KEYS.flatMap((key) => [get(key), read(get('query'), key)]).some(
    (text) => isString(text) && isSecretStatement(text, secrets),
  );

/** `{ path: ['password'], value: 'abc' }`. The field may be named one level up, or by the key that the issue is under. */
const isRejectedSecret = (key: string, value: unknown, holder: Holder, secrets: Secrets): boolean => {
  if (key === 'received' && isString(value) && isTypeName(value)) return false;
  // Beside the `path` of a request, `data` is the answer.
  if (key === 'data' && (isObject(value) || isString(holder.get('path')))) return false;
  const isSecretSetting = AUTH_KEY.test(holder.key) && secrets.isSecret(holder.key);
  if (isSecretSetting || isSecretIssue(holder, secrets)) return true;

  const namesSecretField = (get: Holder['get']): boolean =>
    FIELD_NAME_KEYS.some((one) => secrets.isSecret(lastNameOf(get(one))));
  return namesSecretField(holder.get) || namesSecretField((one) => read(holder.parent, one));
};

/** The name that a path ends with, past an index. */
const lastNameOf = (path: unknown): string => {
  if (!isArray(path)) return isString(path) ? path : '';
  const length = lengthOf(path);
  const last = read(path, length - 1);
  const segment = typeof last === 'number' ? read(path, length - 2) : last;
  return isString(segment) ? segment : readText(segment, 'key');
};
