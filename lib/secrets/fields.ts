// The secrets inside data: the value of a secret key, and values that their neighbours show to be secret.
import { isError } from '../values/is-error.js';
import { isArray, isObject, isString, lengthOf, read, readText } from '../values/read.js';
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
const FIELD_NAME_KEYS = ['path', 'instancePath', 'property', 'field', 'param', 'loc', 'key', 'name'];

const BOUND_KEY = /^(param(eter)?s|values|bind(ings)?|replacements|args)$/;
const STATEMENT_KEYS = ['sql', 'query', 'statement', 'text'];

export const isSecretField = (key: string, value: unknown, holder: Holder, secrets: Secrets): boolean => {
  // These say whether there is a secret, and nothing more.
  if (value === null || typeof value === 'boolean') return false;
  if (secrets.isSecret(key)) return !isHarmless(key, value, holder);
  if (BOUND_KEY.test(key)) return isAuthCommand(holder) || hasSecretStatement(holder, secrets);
  if (!REJECTED_KEY.test(key) || !isRejectedSecret(key, value, holder, secrets)) return false;
  secrets.remember(value);
  return true;
};

/** A count, the settings under `auth`, a parser's token, or the issues about a field. */
const isHarmless = (key: string, value: unknown, holder: Holder): boolean => {
  if (typeof value === 'number') return /(cookie|secret|password|key)s$|^(max|min|num|total)/i.test(key);
  if (isString(value)) return /errors$/i.test(holder.key) && startsReason(value);
  if (/auth$/i.test(key)) return !isArray(value);
  if (/token$/i.test(key) && isParserToken(value)) return true;
  const first = isArray(value) ? read(value, 0) : value;
  if (isString(first)) return startsReason(first);
  return isError(first) || isString(read(first, 'message')) || isArray(read(first, '_errors'));
};

const isParserToken = (value: unknown): boolean => {
  const has = (key: string): boolean => read(value, key) !== undefined;
  return ['type', 'kind', 'tokenType'].some(has) && ['line', 'start', 'pos', 'offset', 'loc', 'startLine'].some(has);
};

/** `{ name: 'auth', args: ['abc'] }`. */
const isAuthCommand = ({ get }: Holder): boolean => {
  const name = get('name') ?? get('command');
  return isString(name) && /^auth$/i.test(name);
};

/** `{ query: 'insert into users (password) values ($1)', parameters: ['abc'] }`. */
const hasSecretStatement = ({ get }: Holder, secrets: Secrets): boolean =>
  STATEMENT_KEYS.map(get).some((text) => isString(text) && isSecretStatement(text, secrets));

/** `{ path: ['password'], value: 'abc' }`. The field may be named one level up, or by the key that the issue is under. */
const isRejectedSecret = (key: string, value: unknown, holder: Holder, { isSecret }: Secrets): boolean => {
  if (key === 'received' && isString(value) && isTypeName(value)) return false;
  // Beside the `path` of a request, `data` is the answer.
  if (key === 'data' && (isObject(value) || isString(holder.get('path')))) return false;
  const namesSecretField = (get: Holder['get']): boolean =>
    FIELD_NAME_KEYS.some((one) => isSecret(lastNameOf(get(one))));
  return isSecret(holder.key) || namesSecretField(holder.get) || namesSecretField((one) => read(holder.parent, one));
};

/** The name that a path ends with, past an index. */
const lastNameOf = (path: unknown): string => {
  if (!isArray(path)) return isString(path) ? path : '';
  const length = lengthOf(path);
  const last = read(path, length - 1);
  const segment = typeof last === 'number' ? read(path, length - 2) : last;
  return isString(segment) ? segment : readText(segment, 'key');
};

const PAIR_LIST_KEY = /head|arg|cmd|command|entries|pairs/i;

/** Whether an item of a list is the value for a secret name before it. `key` is what the list stands under. */
export const isSecretItem = (list: unknown, index: number, key: string, { isSecret }: Secrets): boolean => {
  const item = read(list, index);
  if (!index || isObject(item)) return false;
  const name = read(list, index - 1);
  // A user and a password may follow an `AUTH`.
  const command = [name, read(list, index - 2)].find((one) => one === 'AUTH' || one === 'auth');
  if (command === 'AUTH' || (command && PAIR_LIST_KEY.test(key))) return true;

  if (!isString(name) || !isString(item) || !isSecret(name) || /[=:\s]/.test(name)) return false;
  if (name.startsWith('-')) return !name.startsWith('--no-') && !item.startsWith('--');
  // In a list of field names, such as a path, the next item is one more name.
  return (
    index % 2 === 1 && (PAIR_LIST_KEY.test(key) || /-|authorization|cookie/i.test(name) || !/^[a-z_]+$/i.test(item))
  );
};
