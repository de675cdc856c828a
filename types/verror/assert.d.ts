/** Throws what verror throws for misuse: an error that passes for one of `node:assert`'s, which browsers lack. */
export declare function assert(ok: unknown, message: string): asserts ok;
