export declare const clip: (text: string) => string;
/** Short text for any value: a string as it is, an object's `message`, or else one level of its properties. */
export declare const describe: (value: unknown) => string;
/** `Name: message`, as the first line of a stack has it. */
export declare const headerOf: (error: unknown) => string;
