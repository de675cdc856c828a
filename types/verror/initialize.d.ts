import { type Bag } from '../values/read.js';
/** `forced` holds the options that a subclass always sets. Returns the `constructorOpt`. */
export declare const initialize: (error: Bag, args: unknown[], forced: Bag) => {
    name: string;
} | undefined;
export declare const messageOf: (cause: unknown) => string;
