export declare function inspect(root: unknown, maxDepth: number): string;
