// How a handler shows a failure that nobody else would see.
import { deserializeError } from '../../json/deserialize-error.js';
import { serializeError } from '../../json/serialize-error.js';
import { stackWithCauses } from '../../print/stack.js';
import { formatError } from '../../report/format-error.js';
import type { SerializeOptions } from '../../snapshot/options.js';
import { define } from '../../values/define.js';
import { attempt } from '../../values/read.js';

declare const console: { error: (text: string) => void };

export const report = (err: unknown, masking: SerializeOptions, lead = ''): void => {
  attempt(() => {
    console.error(lead + formatError(err, masking));
  });
};

/** A masked copy, for a framework that prints an error's `stack`. So that has the stacks of the causes too. */
export const maskedCopy = (err: unknown, masking: SerializeOptions): Error => {
  const data = serializeError(err, masking);
  const copy = deserializeError(data);
  define(copy, 'stack', stackWithCauses(data) || copy.stack);
  return copy;
};
