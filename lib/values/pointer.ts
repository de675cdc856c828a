/** A JSON pointer as a path: `#/tags/0` gives `tags.0`. */
export const pointerToPath = (pointer: string): string => pointer.replace(/^#?\//, '').replace(/\//g, '.');
