/** Header values by lower-case name. */
export type HeaderMap = Map<string, string[]>;
/** The headers of an error that can be sent. An invalid name or value is dropped, never repaired. */
export declare const validHeaders: (given: unknown) => HeaderMap;
/** Whether a header that a route set before it failed is about the response that it meant to send. */
export declare const isLeftOver: (name: string, value: unknown) => boolean;
/** One `Vary` value with `Accept` among these. */
export declare const varyOnAccept: (values: unknown[]) => string;
