// Masked output for the handlers, when there is no `onError` callback or logger to take an error.
import { deserializeError } from '../../json/deserialize-error.js';
import { serializeError } from '../../json/serialize-error.js';
import { stackWithCauses } from '../../print/stack.js';
import { formatError } from '../../report/format-error.js';
import type { SerializeOptions } from '../../snapshot/options.js';
import { define } from '../../values/define.js';
import { attempt } from '../../values/read.js';

declare const console: { error: (text: string) => void };

export const logToConsole = (err: unknown, masking: SerializeOptions, prefix = ''): void => {
  attempt(() => {
    console.error(prefix + formatError(err, masking));
  });
};

/** Frameworks print only an error's `stack`, so the copy's `stack` includes the stacks of its causes. */
export const createMaskedCopy = (err: unknown, masking: SerializeOptions): Error => {
  const data = serializeError(err, masking);
  const copy = deserializeError(data);
  define(copy, 'stack', stackWithCauses(data) || copy.stack);
  return copy;
};
