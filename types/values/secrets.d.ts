export declare const REDACTED = "[redacted]";
/** Whether a key's value is a secret, going by how the key ends: `X-Api-Key` and `access_token`, not `maxTokens`. */
export declare const isSecretKey: (key: string) => boolean;
/** Most text holds no secret, and one scan can tell. False means that it is no secret key either. */
export declare const mayHoldSecret: (text: string, isSecret: (key: string) => boolean) => boolean;
/** Whether a stack has only frames from `index` on, and no URL there has a query or a password. Far quicker still. */
export declare const hasOnlyPlainFrames: (stack: string, index: number) => boolean;
/** Masks the secrets inside a text. Keys are looked for from index `from` on. */
export declare const maskText: (text: string, isSecret: (key: string) => boolean, from: number) => string;
