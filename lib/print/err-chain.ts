import { hasLinks, readDistinctLinks } from '../read/tree.js';
import { MAX_VALUES } from '../read/walk.js';
import { createBudget } from '../values/budget.js';
import { hasControls } from '../values/escape.js';
import { isObject, isString, read } from '../values/read.js';
import { messageWithCauses } from './message.js';

/**
 * The `errChain` of a log entry, from its masked error. `undefined` if that has no cause, members or inner errors.
 * `redact` hides what the logger itself hides of the error.
 */
export const formatErrChain = (data: unknown, redact?: (data: unknown) => unknown): string | undefined => {
  if (read(data, 'cause') == null && !hasLinks(readDistinctLinks(data, createBudget(MAX_VALUES)))) return undefined;
  return redact ? formatErrChain(redact(data)) : (joinPlainChain(data) ?? messageWithCauses(data));
};

/** The fields that never add to a message: those of a plain error and of Node's system errors. */
const PLAIN_KEYS = ['name', 'message', 'stack', 'code', 'errno', 'syscall', 'address', 'port', 'hostname', 'path'];

const MAX_PLAIN_LINKS = 10;

/** What `messageWithCauses` gives for the usual chain, in a fraction of the time. `undefined` for any other chain. */
const joinPlainChain = (data: unknown): string | undefined => {
  let line = '';
  let link = data;
  for (let count = 0; count < MAX_PLAIN_LINKS && isObject(link); count++) {
    const { message, cause } = link;
    if (!isString(message) || line.includes(message) || hasControls(message)) return undefined;
    for (const key in link) {
      const isPlain =
        key === 'cause' || (key === 'info' ? cause != null : PLAIN_KEYS.includes(key) && !isObject(link[key]));
      if (!isPlain) return undefined;
    }
    line = line ? `${line}: ${message}` : message;
    if (cause === undefined) return line;
    link = cause;
  }
  return undefined;
};
