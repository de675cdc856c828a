export declare function isErrorStatus(status: unknown): status is number;
export declare function phraseOf(status: number): string;
