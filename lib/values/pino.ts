// What the log entry and the HTTP handlers both know of pino.
import { readText } from './read.js';

/** Where a logger keeps its serializers. */
export const SERIALIZERS: symbol = /* @__PURE__ */ Symbol.for('pino.serializers');

/** Whether this is pino's own serializer for errors, of any installed copy. */
export const isStandardSerializer = (serializer: unknown): boolean => readText(serializer, 'name') === 'errSerializer';
