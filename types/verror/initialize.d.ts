import { type Bag } from '../values/read.js';
/** `forced` holds the options that a subclass always sets. The stack starts at the caller of `entry`. */
export declare function initialize(error: Bag, args: unknown[], entry: object, forced: Bag): void;
export declare function messageOf(cause: unknown): string;
