import { MAX_INDENT, printTree } from '../chain/print.js';
import { isCycle, type Step } from '../chain/walk.js';
import { copy, isArray } from '../serialize/copy.js';
import { createJob, marker, type SerializeOptions } from '../serialize/job.js';
import { copyError } from '../serialize/serialize-error.js';
import { copyText } from '../serialize/text.js';
import type { StackFrame } from '../stack/frame.js';
import { parseStack } from '../stack/parse-stack.js';
import { escapeControls } from '../values/escape.js';
import { isError } from '../values/is-error.js';
import { checkCount, checkType } from '../values/misuse.js';
import { type Bag, isObject, isString, read, readText } from '../values/read.js';
import { fieldsOf, showFields, showIssues } from './fields.js';
import { isProgramFrame, showFrames } from './frames.js';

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

/** What the errors under one take over from it. */
interface Place {
  /** What starts each further line. */
  margin: string;
  frames: StackFrame[];
  /** How far down its chain the error is, and how many links just before it were left out. */
  position: number;
  skipped: number;
  moreMembers: number;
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
export function formatError(err: unknown, options: FormatOptions = {}): string {
  const { frames = true, color, fields = true, redact, keepFrame = isProgramFrame } = options;
  const job = createJob({ redact }, copyError);
  const maxFrames = frames === true ? job.maxItems : frames === false ? 0 : checkCount('frames', frames);
  checkType('keepFrame', keepFrame, 'function');
  const places = new Map<Step | undefined, Place>([
    [undefined, { margin: '', frames: [], position: -1, skipped: 0, moreMembers: 0 }],
  ]);
  const hints = new Set<string>();

  const paint = (style: string, text: string): string =>
    color && style && text ? `\x1b[${style}m${escapeControls(text)}\x1b[0m` : escapeControls(text);
  // A bar sets off each further line of a text, so that none can pose as a line of the report.
  const block = (text: string): string[] =>
    text
      .trimEnd()
      .split(/\r?\n/)
      .map((line, index) => (index ? paint(DIM, '  | ') : '') + paint('', line));

  function linesFor(step: Step, place: Place, wrapperFrames: StackFrame[]): string[] {
    const { value, earlier } = step;
    const name = readText(value, 'name') || (isError(value) ? 'Error' : '');
    const isErrorLike = isError(value) || isString(read(value, 'message'));
    const data = isErrorLike && fields && !earlier ? fieldsOf(job, value as Bag, step.members.length > 0) : {};
    let message = isErrorLike || !isObject(value) ? copyText(job, step.label) : showData(step);
    if (isArray(data.issues) && (!message || message.startsWith('['))) {
      message = [
        `${data.issues.length} ${data.issues.length > 1 ? 'issues' : 'issue'}`,
        ...showIssues(data.issues),
      ].join('\n');
      data.issues = {};
    }

    const [title = '', ...lines] = block(message);
    const shown = showFields(data);
    const inline = shown.join(', ');
    let header = isErrorLike && name ? paint(BOLD_RED, copyText(job, name, 200)) + (title && ': ' + title) : title;
    if (earlier) return [header + paint(DIM, isCycle(step) ? '  (circular: shown above)' : '  (shown above)')];
    if (inline.length > MAX_INLINE_FIELDS) lines.push(...shown.map((field) => paint(CYAN, `  · ${field}`)));
    else if (inline) header += paint(CYAN, `  (${inline})`);

    if (maxFrames && isObject(value)) {
      const own = parseStack(value).filter((frame) => keepFrame(frame));
      for (const line of showFrames(own, wrapperFrames, maxFrames))
        lines.push(paint(DIM, '    ' + copyText(job, line)));
      if (own.length) place.frames = own;
    }
    return [header, ...lines];
  }

  /** An object that is no error, without the links that the report goes on to show. */
  function showData({ value, members, cause }: Step): string {
    const hasLinks = members.length > 0 || cause !== undefined;
    job.path = [];
    const data = hasLinks ? fieldsOf(job, value as Bag, members.length > 0) : copy(job, value, 0);
    return isString(data) ? data : copyText(job, JSON.stringify(data));
  }

  const report = printTree(err == null ? String(err) : err, (step) => {
    const { value, parent, member, depth, members } = step;
    const above = places.get(parent) as Place;
    const hint = readText(value, 'hint');
    if (hint && hints.size < job.maxItems) hints.add(hint);

    // Past the limits, a group loses its last members and a chain its middle.
    const isSpent = job.budget < 0;
    if (parent && member && (isSpent || member >= job.maxItems)) {
      above.moreMembers = parent.members.length - member;
      parent.members = parent.members.slice(0, member);
    }
    const place = { ...above, position: member ? 0 : above.position + 1, skipped: 0, moreMembers: 0 };
    places.set(step, place);
    if (place.position && isObject(step.cause) && (isSpent || place.position >= job.maxCauses)) {
      place.skipped = above.skipped + 1;
      step.members = [];
      return '';
    }

    const isLast = !!parent && member === parent.members.length && !above.moreMembers;
    const margin = above.margin;
    if (member && depth <= MAX_INDENT) place.margin += isLast ? '     ' : '  │  ';
    const cutCauses =
      !member && above.skipped ? `\n${paint(DIM, margin + '... ' + marker(above.skipped, 'causes'))}` : '';
    const lead = member
      ? paint(DIM, margin + (isLast ? '  └─ ' : '  ├─ '))
      : paint(DIM, margin) + paint(YELLOW, 'caused by ');
    const lines = linesFor(step, place, above.frames);
    if (member && above.moreMembers) lines.push(paint(DIM, '... ' + marker(above.moreMembers, 'errors')));
    job.budget -= lines.length * (place.margin.length + 16) + members.length / 16;
    return (parent ? `${cutCauses}\n${lead}` : '') + lines.join('\n' + paint(DIM, place.margin));
  });

  return [report, ...[...hints].map((hint) => paint(YELLOW, 'hint: ') + block(copyText(job, hint)).join('\n'))].join(
    '\n',
  );
}
