export declare const REDACTED = "[redacted]";
/** A key without its case and separators. */
export declare function normalizeKey(key: string): string;
/** Whether a key's value is a secret, going by how the key ends: `X-Api-Key` and `access_token`, not `maxTokens`. */
export declare function isSecretKey(key: string): boolean;
/** Masks the secrets inside a text. Keys are looked for from index `from` on. */
export declare function maskText(text: string, isSecret: (key: string) => boolean, from: number): string;
