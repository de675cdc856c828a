export declare const isErrorStatus: (status: unknown) => status is number;
export declare const phraseOf: (status: number) => string;
