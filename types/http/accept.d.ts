export type Format = 'json' | 'text' | 'html';
/** The format that an `Accept` header prefers (RFC 9110, 12.5.1), and JSON if it is malformed or accepts none. */
export declare const negotiate: (accept: string) => Format;
