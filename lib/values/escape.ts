/** Writes out the characters that could break a line, drive a terminal or reorder text, such as `\u001b`. Tabs stay. */
export function escapeControls(text: string): string {
  // eslint-disable-next-line no-control-regex -- they are what it is for
  return text.replace(/[\0-\x08\n-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, (char) => {
    return char === '\n' ? '\\n' : '\\u' + char.charCodeAt(0).toString(16).padStart(4, '0');
  });
}
