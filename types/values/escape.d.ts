/** Writes out the characters that could break a line, drive a terminal or reorder text, such as `\u001b`. Tabs stay. */
export declare function escapeControls(text: string): string;
