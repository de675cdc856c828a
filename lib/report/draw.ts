// Puts a report's texts on a terminal: with colours if asked, and so that no text can drive it.
import type { Repeat } from '../read/walk.js';
import { escapeControls, hasControls, stripAnsi } from '../values/escape.js';
import type { Summary } from './summary.js';

/** A style for each kind of text. */
export type Brush = Record<'name' | 'lead' | 'fact' | 'dim', (text: string) => string>;

const BOLD_RED = '1;31';
const YELLOW = '33';
const CYAN = '36';
const DIM = '2';

/** Facts stand beside the message up to this length, and else one to a line. */
const MAX_INLINE_FACTS = 100;

export const createBrush = (hasColor: boolean): Brush => {
  const style = (code: string) => (text: string) => (hasColor && text ? `\x1b[${code}m${text}\x1b[0m` : text);
  return { name: style(BOLD_RED), lead: style(YELLOW), fact: style(CYAN), dim: style(DIM) };
};

/** How an error came to stand where it does. */
interface Marks {
  /** The field that it was found in. */
  readonly under: string;
  readonly repeat: Repeat | undefined;
  readonly count: number | undefined;
}

/** `newline` ends a line, and starts the next one with its margin. */
export const drawSummary = (brush: Brush, summary: Summary, marks: Marks, newline: string): string => {
  const { under, repeat, count } = marks;
  const { name, message, facts } = summary;
  const [firstLine = '', ...moreLines] = linesOf(message);
  const title = brush.name(escapeControls(name)) + (name && firstLine && ': ') + firstLine;
  const notes = (count ? ` (x${count})` : '') + (under && ` (in ${escapeControls(under)})`);
  const head = [title + brush.lead(notes), ...moreLines].join(newline + brush.dim('  | '));
  if (repeat) return head + brush.dim(repeat === 'cycle' ? '  (circular: shown above)' : '  (shown above)');
  if (!facts.length) return head;

  const inline = facts.join(', ');
  if (inline.length <= MAX_INLINE_FACTS && !moreLines.length && !inline.includes('\n'))
    return head + brush.fact(`  (${escapeControls(stripAnsi(inline))})`);
  return head + facts.map((fact) => newline + drawFact(brush, fact, newline)).join('');
};

const drawFact = (brush: Brush, fact: string, newline: string): string =>
  linesOf(fact)
    .map((line, index) => brush.fact(index ? line : `  · ${line}`))
    .join(newline + brush.dim('    | '));

export const drawHint = (brush: Brush, hint: string): string =>
  brush.lead('hint: ') + linesOf(hint).join('\n' + brush.dim('  | '));

/** The escaped lines of a text. A bar must set off each further one, so that none can pose as a line of the report. */
export const linesOf = (text: string): string[] =>
  hasControls(text) ? escapeControls(stripAnsi(text).trimEnd(), '\n').split('\n') : [text.trimEnd()];
