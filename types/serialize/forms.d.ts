import { type Bag } from '../values/read.js';
/** A string, array or plain object that stands for `value`, or `undefined` if it needs none. */
export declare const formOf: (value: Bag) => unknown;
