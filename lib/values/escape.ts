// eslint-disable-next-line no-control-regex -- it exists to find them
const CONTROL = /\r\n|[\0-\x08\n-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

// eslint-disable-next-line no-control-regex -- a colour code starts with one
const COLOR = /\x1b\[[\d;:]*m/g;

export const LINE_END: RegExp = /\r\n?|\n/;

export const hasControls = (text: string): boolean => text.search(CONTROL) >= 0;

export const stripAnsi = (text: string): string => text.replace(COLOR, '');

/**
 * Escapes the characters that could control a terminal or reorder text, as in `\u001b`. Tabs stay, and each line
 * break becomes `newline`.
 */
export const escapeControls = (text: string, newline = '\\n'): string =>
  // Searching is several times faster than a replacement that finds nothing.
  hasControls(text) ? text.replace(CONTROL, (char) => (char.endsWith('\n') ? newline : toEscape(char))) : text;

const toEscape = (char: string): string => '\\u' + char.charCodeAt(0).toString(16).padStart(4, '0');
