declare const AggregateError: (new (errors: unknown[], message?: string) => Error) | undefined;
declare const SuppressedError: (new () => Error) | undefined;
declare const DOMException: (new (message: string, name: string) => Error & {
    code: number;
}) | undefined;
export declare const getAggregateError: () => typeof AggregateError;
export declare const getSuppressedError: () => typeof SuppressedError;
export declare const getDOMException: () => typeof DOMException;
export {};
