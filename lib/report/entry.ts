// One error of a report: its heading, its fields and its frames.
import type { ErrorNode } from '../snapshot/nodes.js';
import type { StackFrame } from '../stack/frame.js';
import { printExcerpt } from './excerpt.js';
import {
  findSyntaxErrorFrame,
  isOwnFrame,
  printFrame,
  printFrames,
  readFrames,
  readTextAboveHeader,
} from './frames.js';
import type { Settings } from './options.js';
import { isSourceFile } from './paths.js';
import { summarize, type Summary } from './summary.js';
import { printSummary, toEscapedLines } from './terminal.js';

/** What an entry needs to know of the report around it. */
export interface EntryContext {
  readonly settings: Settings;
  /** Ends a line, and starts the next one with its margin. */
  readonly newline: string;
  /** What the nearest wrappers have printed. */
  readonly wrappers: Summary[];
  /** The frames of the nearest wrapper that has any. */
  readonly wrapperFrames: StackFrame[];
  readonly maskSource: (code: string) => string;
}

export interface Entry {
  readonly text: string;
  readonly summary: Summary;
  readonly frames: StackFrame[];
  /** Where in the program's own code the error was thrown. */
  readonly origin: StackFrame | undefined;
}

export const printEntry = (node: ErrorNode, context: EntryContext): Entry => {
  const { settings, newline, wrappers, wrapperFrames, maskSource } = context;
  const { styles, maxFrames, keepFrame, root, source } = settings;
  const { value, depth } = node.position;
  const isRepeat = node.kind === 'cycle' || node.kind === 'shared';

  const summary = summarize(node, isRepeat ? [] : wrappers, settings.withFields);
  const heading = printSummary(styles, summary, node, newline);
  if (isRepeat) return { text: heading, summary, frames: [], origin: undefined };

  const frames = maxFrames || source ? readFrames(value, wrapperFrames) : [];
  const kept = frames.filter((frame) => keepFrame(frame));
  const syntaxFrame = findSyntaxErrorFrame(value);
  // For the root cause, the excerpt at the end of the report shows the same code as the text above the header.
  const hasExcerpt = syntaxFrame && !depth && !node.hasLinks && printExcerpt(syntaxFrame, settings, maskSource).length;
  const quoted = hasExcerpt ? '' : readTextAboveHeader(value);

  const lines = [
    ...(syntaxFrame ? [printFrame(syntaxFrame, root)] : []),
    ...(quoted ? toEscapedLines(quoted) : []).slice(syntaxFrame ? 1 : 0).map((line) => `| ${line}`),
    ...(maxFrames ? printFrames(kept, wrapperFrames, maxFrames, root) : []),
  ];
  const text = heading + lines.map((line) => newline + styles.dim('    ' + line)).join('');
  const canShowSource = (frame: StackFrame): boolean => isOwnFrame(frame) && isSourceFile(root, frame.file ?? '');
  return { text, summary, frames, origin: source && (syntaxFrame ?? kept.find(canShowSource)) };
};
