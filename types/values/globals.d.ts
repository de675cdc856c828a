declare const AggregateError: (new (errors: unknown[], message?: string) => Error) | undefined;
declare const SuppressedError: (new () => Error) | undefined;
declare const DOMException: (new (message: string, name: string) => Error & {
    code: number;
}) | undefined;
export declare function getAggregateError(): typeof AggregateError;
export declare function getSuppressedError(): typeof SuppressedError;
export declare function getDOMException(): typeof DOMException;
export {};
