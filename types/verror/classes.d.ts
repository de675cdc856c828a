import { type Bag } from '../values/read.js';
export interface Constructor {
    (this: unknown, ...args: unknown[]): unknown;
    prototype: Bag;
}
/** Bun heads the stack of an object that is no native error with a bare `Error`. */
export declare const nameStack: (error: object) => void;
export declare const VError: Constructor;
export declare const SError: Constructor;
export declare const WError: Constructor;
export declare const MultiError: Constructor;
