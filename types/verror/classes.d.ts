import { type Bag } from '../values/read.js';
export interface Constructor {
    (this: unknown, ...args: unknown[]): unknown;
    prototype: Bag;
}
export declare const VError: Constructor;
export declare const SError: Constructor;
export declare const WError: Constructor;
export declare const MultiError: Constructor;
