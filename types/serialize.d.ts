interface SerializeOptions {
    /** More keys to mask: a string matches the end of a key, and a RegExp is tested on it. `false` turns masking off. */
    redact?: boolean | readonly (string | RegExp)[] | undefined;
    /** Values to mask wherever they appear: an array of strings and RegExps, or an object such as `process.env`. */
    secrets?: readonly (string | RegExp | undefined)[] | object | undefined;
    /** Keys that look secret and are not, written as for `redact`. `redact` and `secrets` still apply to them. */
    keep?: readonly (string | RegExp)[] | undefined;
    /** Keys whose fields are left out at any depth, written as for `redact`. */
    omit?: readonly (string | RegExp)[] | undefined;
    /** `false` leaves stacks out. */
    stack?: boolean | undefined;
    /** How deep objects may nest inside a field. Default 8. */
    maxDepth?: number | undefined;
    /** The most causes in one chain. A longer chain loses its middle, and keeps its root cause. Default 100. */
    maxCauses?: number | undefined;
    /** The most items in one array, object or group. Default 100. */
    maxItems?: number | undefined;
    /** The most characters in one string. Default 10,000. */
    maxStringLength?: number | undefined;
}
/** The options that every masking function takes. */
type MaskingOptions = Pick<SerializeOptions, 'redact' | 'secrets' | 'keep' | 'omit'>;

/** An error as JSON data. A cause or a member that was not an error keeps its own form. */
interface SerializedError {
    name: string;
    message: string;
    stack?: string;
    code?: unknown;
    errors?: unknown;
    cause?: unknown;
    [field: string]: unknown;
}
/**
 * An error with its fields, members and causes as plain data, for `JSON.stringify` and `structuredClone`. Secrets are
 * masked, and the size is limited. It works as a callback: `errors.map(serializeError)`, or a logger's serializer.
 *
 * @example
 * serializeError(err, { stack: false });
 * // { name: 'ErrorWithCause', message: 'could not save', cause: { name: 'Error', message: 'disk full', code: 'ENOSPC' } }
 */
declare const serializeError: (value: unknown, options?: SerializeOptions | number) => SerializedError;

export { serializeError };
export type { MaskingOptions, SerializeOptions, SerializedError };
