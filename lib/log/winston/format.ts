import { formatErrChain } from '../../print/err-chain.js';
import { hasMessage, isError } from '../../read/is-error.js';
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
import { createRewriter, findArgumentErrors, type Rewriter, withErrors } from '../rewriter.js';
import { findErrorKey, needsRewriting } from '../search.js';
import { addStacks, isErrorCopy, rewriteErrorEntry } from './error-entry.js';
import { getSplatArguments, listMergedKeys, rewriteArguments } from './splat.js';

/** A winston format. */
export interface WinstonFormat {
  transform<Info extends object>(info: Info): Info;
}

/**
 * A winston format. Put it before the others. Logs every error in an entry with its whole cause chain, masked, and
 * masks copies of its message or stack. An error logged directly goes under `err`, and its stacks under `stack`.
 * An entry whose error has causes gets their messages on one line, as `errChain`.
 *
 * @example
 * const format = winston.format.combine(winstonFormat(), winston.format.json());
 */
export const winstonFormat = (options: SerializeOptions = {}): WinstonFormat => {
  const compiled = compileOptions(options);
  return {
    transform<Info extends object>(info: Info): Info {
      const entry = info as UnknownObject;
      if (!hasError(entry)) return info;
      const rewriter = createRewriter(compiled);
      return addErrChain(rewriter, rewrite(rewriter, entry)) as Info;
    },
  };
};

/** winston stores a lone object as `message`, and anything after the message as splat arguments. */
const hasError = (info: UnknownObject): boolean =>
  [info, read(info, 'message'), ...getSplatArguments(info)].some((value) => needsRewriting(value)) || isErrorCopy(info);

const rewrite = (rewriter: Rewriter, info: UnknownObject): UnknownObject => {
  if (isError(info) || isErrorCopy(info)) return rewriteErrorEntry(rewriter, info);
  const message = read(info, 'message');
  const args = getSplatArguments(info);
  const argumentErrors = findArgumentErrors(isError(message) ? [message, ...args] : args);
  const entry = rewriter.rewriteEntry(
    withErrors(extractEntryFields(info), argumentErrors, 'err', listMergedKeys(args)),
  );

  const directError = [message, args[0]].find(isError);
  if (directError) addStacks(entry, rewriter.serialize(directError));
  if (args.length) rewriteArguments(rewriter, info, entry);
  if (entry.message === undefined) entry.message = readText(entry.err ?? entry.error, 'message');
  return entry;
};

const addErrChain = ({ serialized }: Rewriter, entry: UnknownObject): UnknownObject => {
  const errors: unknown[] = [entry.err, ...serialized.values()];
  const key = findErrorKey(entry, (value) => hasMessage(value) && errors.includes(value));
  const errChain = key && entry.errChain === undefined && formatErrChain(entry[key]);
  return errChain ? Object.assign(entry, { errChain }) : entry;
};

/** Returns an entry's fields, without those that winston copied from an error argument. */
const extractEntryFields = (info: UnknownObject): UnknownObject => {
  const fields = copyVisibleFields(info);
  const [first] = getSplatArguments(info);
  const isCopied = (key: string): boolean => key !== 'level' && key !== 'message' && fields[key] === read(first, key);
  const entry = withoutKeys(fields, isError(first) ? listKeys(fields).filter(isCopied) : []);
  const { message } = entry;

  // winston nests the argument under `message` for `log.error({ err })` and for an error with no message.
  const isNestedEntry = isObject(message) && attempt(() => hasPlainPrototype(message)) && needsRewriting(message);
  if (isError(message)) return { ...entry, message: undefined };
  return isNestedEntry ? { ...copyVisibleFields(message), ...entry, message: undefined } : entry;
};

/** Copies an object without the fields that its `toJSON` hides. Keeps `level`, `message` and winston's symbols. */
const copyVisibleFields = (value: UnknownObject): UnknownObject => {
  const own = shallowCopy(value);
  const json = attempt(() => (value.toJSON as () => unknown)());
  if (!isObject(json)) return own;
  const hiddenKeys = listKeys(own).filter((key) => key !== 'level' && key !== 'message');
  return { ...withoutKeys(own, hiddenKeys), ...withoutKeys(shallowCopy(json), ['toJSON']) };
};
