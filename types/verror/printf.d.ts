/** Unless `strict`, a `null` or `undefined` argument prints as that word. */
export declare function printf(format: string, args: unknown[], strict: boolean): string;
