/**
 * Writes out the characters that could drive a terminal or reorder text, such as `\u001b`. Tabs stay, and each line
 * break becomes `newline`.
 */
export declare const escapeControls: (text: string, newline?: string) => string;
