import { advanceToPrint, markerOf, MAX_INDENT } from '../chain/print.js';
import { CYCLE, walk } from '../chain/walk.js';
import { createJob, marker, type SerializeOptions } from '../serialize/job.js';
import { copyError } from '../serialize/serialize-error.js';
import { copyText } from '../serialize/text.js';
import type { StackFrame } from '../stack/frame.js';
import { isFrame, linesOf } from '../stack/parse-stack.js';
import { escapeControls } from '../values/escape.js';
import { checkCount, checkOptions, checkType } from '../values/misuse.js';
import { isObject, readText } from '../values/read.js';
import { isProgramFrame, showFrames } from './frames.js';
import { summarize } from './summary.js';

export interface FormatOptions {
  /** `false` shows no frames, and a number at most that many for each error. */
  frames?: boolean | number | undefined;
  /** Colours for a terminal. Off by default. */
  color?: boolean | undefined;
  /** `false` leaves out `code`, `info` and the other fields. */
  fields?: boolean | undefined;
  /** As for `serializeError`. */
  redact?: SerializeOptions['redact'];
  /** Which frames to show. By default, all but the runtime's own. */
  keepFrame?: ((frame: StackFrame) => boolean) | undefined;
}

/** The chain that is being printed at one depth of groups. */
interface Chain {
  /** What starts each of its lines. */
  margin: string;
  /** The frames of the nearest wrapper that has any. */
  frames: StackFrame[];
  length: number;
}

const BOLD_RED = '1;31';
const YELLOW = '33';
const CYAN = '36';
const DIM = '2';

/** Fields stand beside the message up to this length, and else one to a line. */
const MAX_INLINE_FIELDS = 100;

/**
 * A report for a person to read: each error with its fields and its own frames, groups as a tree, and hints at the end.
 * Secrets are masked and the size is bounded, as in `serializeError`.
 *
 * @example
 * console.error(formatError(err, { color: process.stderr.isTTY }));
 * // ErrorWithCause: could not save  (orderId: 812)
 * //     at save (/app/orders.js:41:11)
 * // caused by Error: disk full  (code: ENOSPC)
 * //     at write (/app/disk.js:9:15)
 */
export const formatError = (err: unknown, options: FormatOptions = {}): string => {
  checkOptions(options);
  const { frames = true, color, fields = true, redact, keepFrame = isProgramFrame } = options;
  const job = createJob({ redact, stack: false }, copyError);
  const maxFrames = checkCount('frames', frames === true ? job.maxItems : frames || 0);
  checkType('keepFrame', keepFrame, 'function');

  const paint = (style: string, text: string): string => (color && text ? `\x1b[${style}m${text}\x1b[0m` : text);
  // A bar sets off each further line of a text, so that none can pose as a line of the report.
  const block = (text: string, newline: string): string => escapeControls(text.trimEnd(), newline + paint(DIM, '  | '));

  const at = walk(err == null ? String(err) : err);
  const chains: Chain[] = [{ margin: '', frames: [], length: 0 }];
  const hints = new Set<string>();
  let report = '';
  let gap = '';
  let skipped = 0;

  while (advanceToPrint(at, report)) {
    const { value, member, group, depth } = at;
    const outer = chains[member ? depth - 1 : depth] as Chain;
    const isLast = !!group && member === group.members.length;
    if (member)
      chains[depth] = {
        ...outer,
        margin: outer.margin + (depth > MAX_INDENT ? '' : isLast ? '     ' : '  │  '),
        length: 0,
      };
    const chain = chains[depth] as Chain;
    hints.add(readText(value, 'hint'));

    // Past the limits, a group loses its last members and a chain its middle.
    const position = member || chain.length++;
    if (position && (position > job.maxItems || job.budget < 0) && (member || isObject(at.cause))) {
      at.members = [];
      if (member) at.cause = undefined;
      gap = '\n' + paint(DIM, `${outer.margin}... ${marker(++skipped, 'errors')}`);
      continue;
    }

    const newline = '\n' + paint(DIM, chain.margin);
    const { name, message, facts } = summarize(job, value, fields);
    let text = member
      ? '\n' + paint(DIM, outer.margin + (isLast ? '  └─ ' : '  ├─ '))
      : at.count > 1
        ? newline + paint(YELLOW, 'caused by ')
        : '';
    text += paint(BOLD_RED, escapeControls(name)) + (name && message && ': ') + block(message, newline);

    if (at.met) text += paint(DIM, at.met === CYCLE ? '  (circular: shown above)' : '  (shown above)');
    else {
      const inline = facts.join(', ');
      if (inline.length <= MAX_INLINE_FIELDS && !message.includes('\n'))
        text += paint(CYAN, inline && `  (${escapeControls(inline)})`);
      else for (const fact of facts) text += newline + paint(CYAN, '  · ' + escapeControls(fact));

      const all = maxFrames && isObject(value) ? linesOf(value, chain.frames).filter(isFrame) : [];
      const shown = showFrames(
        job,
        all.filter((frame) => keepFrame(frame)),
        chain.frames,
        maxFrames,
      );
      for (const line of shown) text += newline + paint(DIM, '    ' + line);
      if (all.length) chain.frames = all.slice(0, job.maxItems);
    }
    job.budget -= text.length;
    report += gap + text;
    gap = '';
    skipped = 0;
  }

  report += gap + markerOf(at);
  for (const hint of [...hints].filter(Boolean).slice(0, job.maxItems))
    report += '\n' + paint(YELLOW, 'hint: ') + block(copyText(job, hint), '\n');
  return report;
};
