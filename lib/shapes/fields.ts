// The fields of an error: all that it has beside its name, message, stack and declared links.
import { createBudget } from '../values/budget.js';
import { type Bag, isObject, keysOf, ownKeysOf, ownValue, read } from '../values/read.js';
import { isSameError } from './alike.js';
import { bodyOf, decoded, isOutputKey } from './body.js';
import { replyOf } from './describe.js';
import { formOf } from './forms.js';
import { infoOf } from './info.js';
import { errorsUnder, MAX_SEARCHED } from './inner.js';
import { causeOf, isLinkKey, verrorInfoOf } from './links.js';

export type Fields = Map<string, unknown>;

/** The fields, `code` first. `source` is the error itself, or what its `toJSON` gave. */
export const fieldsOf = (error: Bag, source: Bag): Fields => {
  const fields: Fields = new Map();
  const add = (key: string, value: unknown): void => {
    if (value !== undefined) fields.set(key, value);
  };

  // `code` may be inherited or hidden, and zod hides its `issues`.
  add('code', read(source, 'code'));
  for (const key of keysOf(source)) {
    if (!isLinkKey(error, key)) add(key, isOutputKey(key) ? decoded(read(source, key)) : read(source, key));
  }
  add('issues', read(source, 'issues') || undefined);
  add('info', fields.get('info') ? infoOf(source) : filledVErrorInfoOf(source));

  // A hidden inner error is kept, and so is one that `toJSON` left out or flattened.
  const mustComeFromError = (key: string): boolean => source !== error || !fields.has(key);
  for (const key of innerKeysOf(error, mustComeFromError)) add(key, read(error, key));

  const body = bodyOf(error);
  if (body !== undefined && !holdsBody(fields, body)) add(fields.has('body') ? 'responseBody' : 'body', body);
  return fields;
};

/** VError keeps its `info` under a key of its own. */
const filledVErrorInfoOf = (source: Bag): unknown => {
  const info = verrorInfoOf(source);
  return info && keysOf(info).length ? info : undefined;
};

/** A cause that only the error's `toJSON` gives. */
export const jsonCauseOf = (error: Bag, source: unknown): unknown => {
  const cause = source === error ? undefined : read(source, 'cause');
  const isOnlyCause = cause != null && causeOf(error) == null && !innerKeysOf(error, () => true).length;
  return isOnlyCause ? cause : undefined;
};

/** The keys of the fields that the tree follows, and that a printer therefore shows as links. */
export const linkedKeysOf = (error: unknown): string[] => {
  if (!isObject(error)) return [];
  const cause = causeOf(error);
  if (cause != null) return keysOf(error).filter((key) => isObject(cause) && isSameError(ownValue(error, key), cause));
  return [...innerKeysOf(error, () => true), ...(replyOf(error) ? ['error'] : [])];
};

/** The keys that hold inner errors, among those that are `wanted`. */
const innerKeysOf = (error: Bag, isWanted: (key: string) => boolean): string[] => {
  if (causeOf(error) != null) return [];
  const budget = createBudget(MAX_SEARCHED);
  return ownKeysOf(error).filter(
    (key) => isWanted(key) && !isLinkKey(error, key) && errorsUnder(error, key, budget)[0],
  );
};

/** Whether the body is a field, or is inside a response that is plain data and so is written whole. */
const holdsBody = (fields: Fields, body: unknown): boolean => {
  const response = fields.get('response');
  const isPlainResponse = isObject(response) && !formOf(response) && bodyOf({ response }) === body;
  const holders = isPlainResponse ? keysOf(response).map((key) => read(response, key)) : [];
  return [...fields.values(), ...holders].includes(body);
};
