// The lines of source around a frame, with a caret.
import type { StackFrame } from '../stack/frame.js';
import { escapeControls, LINE_END } from '../values/escape.js';
import { attempt, isString } from '../values/read.js';
import { sliceBefore, sliceFrom } from '../values/unicode.js';
import type { Settings } from './options.js';
import { isSourceFile, toPath } from './paths.js';

const LINES_AROUND = 2;

/** Of a longer line, such as a minified one, this much is shown around the caret. */
const MAX_WIDTH = 120;

/** The excerpt's lines, or none if `source` throws, finds nothing, or has no such line. */
export const printExcerpt = (
  frame: StackFrame,
  { styles, source, root }: Settings,
  mask: (code: string) => string,
): string[] => {
  const { file = '', line = 0, column = 1 } = frame;
  const text = source && isSourceFile(root, file) && attempt(() => source(toPath(file)));
  const lines = isString(text) ? text.split(LINE_END, line + LINES_AROUND) : [];
  const target = lines[line - 1];
  if (target === undefined) return [];

  const clean = (code: string): string => escapeControls(mask(code));
  // Masking and escaping change the length of what is before the caret.
  const caret = clean(target.slice(0, Math.max(column - 1, 0))).length;
  const start = caret < MAX_WIDTH ? 0 : caret - MAX_WIDTH / 2;
  const width = String(lines.length).length;

  const first = Math.max(line - LINES_AROUND, 1);
  return lines.slice(first - 1).flatMap((whole, index) => {
    const code = sliceFrom(sliceBefore(clean(whole), start + MAX_WIDTH), start);
    const number = String(first + index).padStart(width);
    if (first + index !== line) return styles.dim(`    ${number} │ ${code}`.trimEnd());
    const padding = code.slice(0, caret - start).replace(/[^\t]/g, ' ');
    const margin = styles.dim(`    ${' '.repeat(width)} │ `);
    return [`${styles.name('  >')} ${number} ${styles.dim('│')} ${code}`, margin + padding + styles.name('^')];
  });
};
