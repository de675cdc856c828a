/**
 * Lays out the items of a list in rows, as `util.inspect` does for more than six short ones: roughly a square, in at
 * most `width` characters. Gives `undefined` where it would not.
 */
export declare const inColumns: (items: string[], width: number, alignRight: boolean) => string[] | undefined;
