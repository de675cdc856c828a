import { isError } from '../read/is-error.js';
import { isLinkKey, linkStorageKey } from '../read/links.js';
import { MAX_VALUES } from '../read/walk.js';
import { toError } from '../to-error.js';
import { startStackAt } from '../values/capture.js';
import { define } from '../values/define.js';
import { attempt, hasPlainPrototype, isArray, isObject, listKeys, read, type UnknownObject } from '../values/read.js';
import { classesByName, createError, type ErrorClass, isReserved } from './restore.js';
import { isPinoMembersKey, isStoredError, type Role } from './stored.js';

export interface DeserializeOptions {
  /** Your classes, found by their name. Use an object where the errors' `name` is not that of the class. */
  classes?: readonly ErrorClass[] | Readonly<Record<string, ErrorClass>> | undefined;
}

/** The progress of restoring one value. */
interface Restoration {
  readonly classes: Map<unknown, unknown>;
  /** Each object of the data, with its copy. A copy starts empty, and is filled in later, so that nothing recurses. */
  readonly copies: Map<UnknownObject, object>;
  /** The arrays of the data that hold the members of a group. */
  readonly memberLists: Set<unknown>;
}

/**
 * Turns the output of `serializeError`, serialize-error or pino's `errWithCause` back into errors. The data may be
 * untrusted: no constructor of yours runs, and anything that is not such data gives an error that describes it.
 *
 * @example
 * deserializeError(JSON.parse(text), { classes: [UserNotFound] }) instanceof UserNotFound; // true
 */
export const deserializeError = (data: unknown, options?: DeserializeOptions | number): Error => {
  const classes = classesByName(read(options, 'classes') || []);
  const state: Restoration = { classes, copies: new Map(), memberLists: new Set() };
  const root = copyOf(state, data, 'top');
  // This loop also gets to the copies that are added while it runs.
  for (const [value, copy] of state.copies) for (const key of listKeys(value)) restoreKey(state, value, copy, key);
  const error = toError(root);
  if (error !== root) startStackAt(error, deserializeError);
  return error;
};

/** What stands for `value` in the result. Anything but plain data stands for itself. */
const copyOf = ({ classes, copies }: Restoration, value: unknown, role: Role): unknown => {
  if (!isPlainData(value) || copies.size > 2 * MAX_VALUES) return value;
  if (!copies.has(value)) {
    const empty = isArray(value) ? [] : {};
    copies.set(value, isStoredError(value, role) ? createError(value, classes) : empty);
  }
  return copies.get(value);
};

const isPlainData = (value: unknown): value is UnknownObject =>
  isArray(value) || (isObject(value) && !!attempt(() => hasPlainPrototype(value)) && !isError(value));

const restoreKey = (state: Restoration, data: UnknownObject, copy: object, key: string): void => {
  const item = read(data, key);
  const isRestoredError = isError(copy);
  const isPinoList = isRestoredError && isPinoMembersKey(data, key);
  if (isPinoList || isLinkKey(data, key)) {
    if (key !== 'cause') state.memberLists.add(item);
    const storageKey = isPinoList ? 'errors' : linkStorageKey(copy, key);
    // The links of a native error are hidden.
    write(copy, storageKey, copyOf(state, item, 'link'), !isRestoredError);
  } else if (!isRestoredError || !isReserved(copy, data, key)) {
    const isMember = isArray(data) && state.memberLists.has(data);
    write(copy, key, copyOf(state, item, isMember ? 'link' : 'field'), true);
  }
};

/** An array's `length` refuses some values. */
const write: typeof define = (...args) => !!attempt(() => define(...args));
