import { isError } from '../read/is-error.js';
import { isLinkKey, linkStorageKey } from '../read/links.js';
import { MAX_VALUES } from '../read/walk.js';
import { toError } from '../to-error.js';
import { startStackAt } from '../values/capture.js';
import { define } from '../values/define.js';
import { attempt, hasPlainPrototype, isArray, isObject, listKeys, read, type UnknownObject } from '../values/read.js';
import { createError, type ErrorClass, indexClassesByName, isReservedKey } from './restore.js';
import { isPinoMembersKey, isStoredError, type Position } from './stored.js';

export interface DeserializeOptions {
  /** Your error classes, matched by name. If an error's `name` differs from its class's, pass `{ [name]: Class }`. */
  classes?: readonly ErrorClass[] | Readonly<Record<string, ErrorClass>> | undefined;
}

/** The state of one call. */
interface RestoreState {
  readonly classes: Map<unknown, unknown>;
  /** Each object of the data, with its copy. A copy starts empty, and is filled in later, so that nothing recurses. */
  readonly copies: Map<UnknownObject, object>;
  /** The arrays of the data that hold the members of a group. */
  readonly memberLists: Set<unknown>;
}

/**
 * Turns the output of `serializeError`, serialize-error or pino's `errWithCause` back into errors. Any other value
 * gives an error that describes it. No constructor of yours runs. Fields are not validated: untrusted data can set
 * `status` and `expose`.
 *
 * @example
 * deserializeError(JSON.parse(text), { classes: [UserNotFound] }) instanceof UserNotFound; // true
 */
export const deserializeError = (data: unknown, options?: DeserializeOptions | number): Error => {
  const classes = indexClassesByName(read(options, 'classes') || []);
  const state: RestoreState = { classes, copies: new Map(), memberLists: new Set() };
  const root = getOrCreateCopy(state, data, 'top');
  // This loop also visits the copies that are added while it runs.
  for (const [value, copy] of state.copies) for (const key of listKeys(value)) restoreKey(state, value, copy, key);
  const error = toError(root);
  if (error !== root) startStackAt(error, deserializeError);
  return error;
};

/** The restored counterpart of `value`. Anything but plain data is kept as it is. */
const getOrCreateCopy = ({ classes, copies }: RestoreState, value: unknown, position: Position): unknown => {
  if (!isPlainData(value) || copies.size > 2 * MAX_VALUES) return value;
  if (!copies.has(value)) {
    const empty = isArray(value) ? [] : {};
    copies.set(value, isStoredError(value, position) ? createError(value, classes) : empty);
  }
  return copies.get(value);
};

const isPlainData = (value: unknown): value is UnknownObject =>
  isArray(value) || (isObject(value) && !!attempt(() => hasPlainPrototype(value)) && !isError(value));

const restoreKey = (state: RestoreState, data: UnknownObject, copy: object, key: string): void => {
  const item = read(data, key);
  const isRestoredError = isError(copy);
  const isPinoList = isRestoredError && isPinoMembersKey(data, key);
  if (isPinoList || isLinkKey(data, key)) {
    if (key !== 'cause') state.memberLists.add(item);
    const storageKey = isPinoList ? 'errors' : linkStorageKey(copy, key);
    // The links of a native error are non-enumerable.
    tryDefine(copy, storageKey, getOrCreateCopy(state, item, 'link'), !isRestoredError);
  } else if (!isRestoredError || !isReservedKey(copy, data, key)) {
    const isMember = isArray(data) && state.memberLists.has(data);
    tryDefine(copy, key, getOrCreateCopy(state, item, isMember ? 'link' : 'field'), true);
  }
};

/** Defining `length` on an array throws for some values. */
const tryDefine: typeof define = (...args) => !!attempt(() => define(...args));
