/** Unless `strict`, a `null` or `undefined` argument prints as that word. */
export declare const printf: (format: string, args: unknown[], strict: boolean) => string;
