import { type Bag } from '../values/read.js';
export type ErrorClass = abstract new (...args: never) => Error;
export declare const classesByName: (given: unknown) => Map<unknown, unknown>;
/** pino keeps the class as `type`, and has a `name` only where that was a field. */
export declare const nameOf: (data: Bag) => string | undefined;
export declare const createError: (data: Bag, classes: Map<unknown, unknown>) => Error;
/** Whether a key of the data is in place already, or would hide a method or a DOMException's own fields. */
export declare const isReserved: (error: object, data: Bag, key: string) => boolean;
