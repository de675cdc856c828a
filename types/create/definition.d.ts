import { type Bag } from '../values/read.js';
export interface Definition {
    base?: unknown;
    code?: string | number;
    message?: string | ((info: unknown) => string);
    hint?: string;
    details?: Bag | ((info: unknown) => unknown);
    fields?: Bag;
    stack?: boolean;
    onCreate?: (error: Error) => unknown;
}
export type Base = new (message?: unknown, options?: unknown) => Error;
/** The options over those that are inherited. */
export declare const toDefinition: (options: Bag, inherited: Definition) => Definition;
export declare function checkBase(base: unknown): asserts base is Base;
