export declare const inspect: (root: unknown, maxDepth: number) => string;
