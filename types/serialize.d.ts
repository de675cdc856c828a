interface SerializeOptions {
    /** `false` masks nothing. A list masks more keys: a string by how a key ends, a RegExp by matching it. */
    redact?: boolean | readonly (string | RegExp)[] | undefined;
    /** Values to mask wherever they stand: a list of them, or an object such as `process.env`, whose secret keys give them. */
    secrets?: readonly (string | undefined)[] | object | undefined;
    /** Keys whose fields are left out, at any depth. They are written as for `redact`. */
    omit?: readonly (string | RegExp)[] | undefined;
    /** `false` leaves stacks out. */
    stack?: boolean | undefined;
    /** How deep objects nest inside a field. Default 8. */
    maxDepth?: number | undefined;
    /** The causes of one chain. A longer chain loses its middle, and keeps its root. Default 100. */
    maxCauses?: number | undefined;
    /** The items of one array, object or group. Default 100. */
    maxItems?: number | undefined;
    /** The characters of one string. Default 10,000. */
    maxStringLength?: number | undefined;
}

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
export type { SerializeOptions, SerializedError };
