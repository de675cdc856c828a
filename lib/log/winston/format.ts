import { isError } from '../../read/is-error.js';
import { compileOptions, type SerializeOptions } from '../../snapshot/options.js';
import {
  attempt,
  hasPlainPrototype,
  isObject,
  listKeys,
  read,
  readText,
  type UnknownObject,
} from '../../values/read.js';
import { shallowCopy, withoutKeys } from '../copy.js';
import { createRewriter, looseErrorsIn, type Rewriter, withErrors } from '../entry.js';
import { needsRewriting } from '../search.js';
import { addStacks, entryForError, isErrorCopy } from './error-entry.js';
import { argumentsOf, rewriteArguments } from './splat.js';

/** A format of winston's. */
export interface WinstonFormat {
  transform<Info extends object>(info: Info): Info;
}

/**
 * A format for winston, to put before the others. Every error of an entry is logged with its whole chain, masked,
 * and so is any copy of its text. An error that is passed directly goes under `err`, and its stacks under `stack`.
 *
 * @example
 * const format = winston.format.combine(winstonFormat(), winston.format.json());
 */
export const winstonFormat = (options: SerializeOptions = {}): WinstonFormat => {
  const kept = compileOptions(options);
  return {
    transform<Info extends object>(info: Info): Info {
      const entry = info as UnknownObject;
      return hasError(entry) ? (rewrite(createRewriter(kept), entry) as Info) : info;
    },
  };
};

/** An object that is passed alone becomes the entry's `message`, and the others its arguments. */
const hasError = (info: UnknownObject): boolean =>
  [info, read(info, 'message'), ...argumentsOf(info)].some((value) => needsRewriting(value)) || isErrorCopy(info);

const rewrite = (rewriter: Rewriter, info: UnknownObject): UnknownObject => {
  if (isError(info) || isErrorCopy(info)) return entryForError(rewriter, info);
  const message = read(info, 'message');
  const args = argumentsOf(info);
  const loose = looseErrorsIn(isError(message) ? [message, ...args] : args);
  const entry = rewriter.entry(withErrors(fieldsOf(info), loose));

  const passed = [message, args[0]].find(isError);
  if (passed) addStacks(entry, rewriter.serialize(passed));
  if (args.length) rewriteArguments(rewriter, info, entry);
  if (entry.message === undefined) entry.message = readText(entry.err ?? entry.error, 'message');
  return entry;
};

/** The fields of an entry, without what winston has put among them of an error that was passed directly. */
const fieldsOf = (info: UnknownObject): UnknownObject => {
  const all = shownFieldsOf(info);
  const [first] = argumentsOf(info);
  const isCopied = (key: string): boolean => key !== 'level' && key !== 'message' && all[key] === read(first, key);
  const entry = withoutKeys(all, isError(first) ? listKeys(all).filter(isCopied) : []);
  const { message } = entry;

  // `log.error({ err })`, and an error with no message, become the `message` of the entry.
  const isEntry = isObject(message) && attempt(() => hasPlainPrototype(message)) && needsRewriting(message);
  if (isError(message)) return { ...entry, message: undefined };
  return isEntry ? { ...shownFieldsOf(message), ...entry, message: undefined } : entry;
};

/** A copy without the fields that the object's `toJSON` hides. What winston needs stays. */
const shownFieldsOf = (value: UnknownObject): UnknownObject => {
  const own = shallowCopy(value);
  const json = attempt(() => (value.toJSON as () => unknown)());
  if (!isObject(json)) return own;
  const hidden = listKeys(own).filter((key) => key !== 'level' && key !== 'message');
  return { ...withoutKeys(own, hidden), ...withoutKeys(shallowCopy(json), ['toJSON']) };
};
