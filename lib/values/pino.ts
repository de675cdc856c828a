// The internals of pino that both `log/` and `http/` use.
import { readText } from './read.js';

/** Where a logger keeps its serializers. */
export const SERIALIZERS: symbol = /* @__PURE__ */ Symbol.for('pino.serializers');

/** Whether this is pino's own serializer for errors, from any installed copy of pino. */
export const isStandardSerializer = (serializer: unknown): boolean => readText(serializer, 'name') === 'errSerializer';
