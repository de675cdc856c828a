// Prints a report's texts for a terminal: in colour if asked, and with control characters escaped.
import type { ErrorNode } from '../snapshot/nodes.js';
import { escapeControls, hasControls, stripAnsi } from '../values/escape.js';
import type { Summary } from './summary.js';

/** A style for each kind of text. */
export type Styles = Record<'name' | 'label' | 'field' | 'dim', (text: string) => string>;

const BOLD_RED = '1;31';
const YELLOW = '33';
const CYAN = '36';
const DIM = '2';

/** Up to this length the fields follow the message. Otherwise each gets a line. */
const MAX_INLINE_FIELDS = 100;

export const createStyles = (hasColor: boolean): Styles => {
  const style = (code: string) => (text: string) => (hasColor && text ? `\x1b[${code}m${text}\x1b[0m` : text);
  return { name: style(BOLD_RED), label: style(YELLOW), field: style(CYAN), dim: style(DIM) };
};

/** `newline` ends a line, and starts the next one with its margin. */
export const printSummary = (
  styles: Styles,
  summary: Summary,
  { kind, position }: ErrorNode,
  newline: string,
): string => {
  const { name, message, fields } = summary;
  const { member, foundUnder = 'errors' } = position;
  const [firstLine = '', ...moreLines] = toEscapedLines(message);
  const title = styles.name(escapeControls(name)) + (name && firstLine && ': ') + firstLine;
  const count = member?.count ? ` (x${member.count})` : '';
  const origin = foundUnder === 'errors' ? '' : ` (in ${escapeControls(foundUnder)})`;
  const heading = [title + styles.label(count + origin), ...moreLines].join(newline + styles.dim('  | '));
  if (kind === 'cycle') return heading + styles.dim('  (circular: shown above)');
  if (kind === 'shared') return heading + styles.dim('  (shown above)');
  if (!fields.length) return heading;

  const inline = fields.join(', ');
  if (inline.length <= MAX_INLINE_FIELDS && !moreLines.length && !inline.includes('\n'))
    return heading + styles.field(`  (${escapeControls(stripAnsi(inline))})`);
  return heading + fields.map((field) => newline + printFieldLines(styles, field, newline)).join('');
};

const printFieldLines = (styles: Styles, field: string, newline: string): string =>
  toEscapedLines(field)
    .map((line, index) => styles.field(index ? line : `  · ${line}`))
    .join(newline + styles.dim('    | '));

export const printHint = (styles: Styles, hint: string): string =>
  styles.label('hint: ') + toEscapedLines(hint).join('\n' + styles.dim('  | '));

/** Callers put a bar before each line after the first, so that none can be mistaken for a line of the report. */
export const toEscapedLines = (text: string): string[] =>
  hasControls(text) ? escapeControls(stripAnsi(text).trimEnd(), '\n').split('\n') : [text.trimEnd()];
