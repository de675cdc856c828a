import { type Bag } from '../values/read.js';
import type { Definition } from './definition.js';
/** What a constructor passes on to its base. `limit` is the stack limit to put back afterwards. */
export interface Call {
    message: unknown;
    options: Bag;
    limit: unknown;
}
export declare const prepare: ({ code, message: template, details, fields, stack }: Definition, first: unknown, second: unknown, third: unknown) => Call;
export declare const finish: (error: Error, { base, code, hint, details, fields, stack, onCreate }: Definition, { options, limit }: Call, Class: {
    name: string;
}) => void;
