import { ERRORS_ABOVE, MAX_INDENT, TRUNCATED } from '../chain/print.js';
import { type Place, type Repeat, SKIP, walk } from '../chain/walk.js';
import { checkCount, checkOptions, checkType } from '../misuse.js';
import { type Copier, withCopier } from '../serialize/copier.js';
import type { SerializeOptions } from '../serialize/options.js';
import { type Reading, readValue } from '../shapes/reading.js';
import type { Links } from '../shapes/tree.js';
import type { StackFrame } from '../stack/frame.js';
import { escapeControls } from '../values/escape.js';
import { marker } from '../values/marker.js';
import { isObject, readText } from '../values/read.js';
import { createBrush, type Brush, drawHint, drawSummary } from './draw.js';
import { framesOf, isProgramFrame, showFrames } from './frames.js';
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
  /** As for `serializeError`. */
  omit?: SerializeOptions['omit'];
  /** Which frames to show. By default, all but the runtime's own. */
  keepFrame?: ((frame: StackFrame) => boolean) | undefined;
}

/** The most members of a group, causes of a chain, frames of an error, and hints. */
const MAX_SHOWN = 100;

/** The chain that is being printed at one depth of groups. */
interface Chain {
  /** What starts each of its lines. */
  readonly margin: string;
  /** The level of its first error. */
  readonly level: number;
  /** The frames of the nearest wrapper that has any. */
  frames: StackFrame[];
}

/** The settings and the progress of one report. */
interface Report {
  readonly copier: Copier;
  readonly brush: Brush;
  readonly withFields: boolean;
  readonly maxFrames: number;
  readonly keepFrame: (frame: StackFrame) => boolean;
  /** By depth. */
  readonly chains: Chain[];
  /** By level. */
  readonly messages: string[];
  readonly hints: Set<string>;
  readonly lines: string[];
  /** How many errors were left out since the last one that was shown. */
  skipped: number;
}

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
  const { redact, omit } = options;
  return withCopier({ redact, omit, stack: false }, (copier) => writeReport(createReport(options, copier), err));
};

const writeReport = (report: Report, err: unknown): string => {
  const isWhole = walk(err ?? String(err), (place, repeat, budget) => {
    const reading = readValue(place.value, !!repeat, budget);
    const { links } = reading;
    enterChain(report, place);
    report.hints.add(readText(place.value, 'hint'));
    if (!isLeftOut(report, place, links)) return addError(report, place, repeat, reading);
    addGap(report, place);
    return place.member ? SKIP : { members: [], cause: links.cause };
  });

  const hints = [...report.hints].filter(Boolean).slice(0, MAX_SHOWN);
  const story = report.lines.join('\n') + (isWhole ? '' : TRUNCATED);
  return [story, ...hints.map((hint) => drawHint(report.brush, report.copier.text(hint)))].join('\n');
};

const createReport = (options: FormatOptions, copier: Copier): Report => {
  const { frames = true, color = false, fields = true, keepFrame = isProgramFrame } = options;
  checkType('keepFrame', keepFrame, 'function');
  return {
    copier,
    brush: createBrush(color),
    withFields: fields,
    maxFrames: frames === true ? MAX_SHOWN : checkCount('frames', frames || 0),
    keepFrame,
    chains: [{ margin: '', level: 0, frames: [] }],
    messages: [],
    hints: new Set(),
    lines: [],
    skipped: 0,
  };
};

/** Each member starts a chain of its own. */
const enterChain = ({ chains }: Report, { level, depth, member }: Place): void => {
  if (!member) return;
  const { margin, frames } = chains[depth - 1] as Chain;
  const branch = member.position === member.of ? '     ' : '  │  ';
  chains[depth] = { margin: depth > MAX_INDENT ? margin : margin + branch, level, frames };
};

/** Past the limits, a group loses its last members and a chain its middle. */
const isLeftOut = (report: Report, place: Place, { cause }: Links): boolean =>
  isOverLimit(report, place) && (!!place.member || isObject(cause));

const isOverLimit = ({ chains, copier }: Report, { level, depth, member }: Place): boolean => {
  const position = member?.position ?? level - (chains[depth] as Chain).level;
  return position > MAX_SHOWN || (position > 0 && copier.budget.isSpent());
};

/** The margin of a place's first line. For a member, that is its group's. */
const marginOf = ({ chains }: Report, { depth, member }: Place): string =>
  (chains[member ? depth - 1 : depth] as Chain).margin;

/** Errors that are left out one after another share a line. */
const addGap = (report: Report, place: Place): void => {
  if (report.skipped) report.lines.pop();
  report.skipped++;
  report.lines.push(report.brush.dim(`${marginOf(report, place)}... ${marker(report.skipped, 'errors')}`));
};

/** Returns the links to follow. */
const addError = (report: Report, place: Place, repeat: Repeat | undefined, reading: Reading): Links => {
  const { copier, brush } = report;
  const chain = report.chains[place.depth] as Chain;
  const newline = '\n' + brush.dim(chain.margin);
  const above = repeat ? [] : report.messages.slice(Math.max(place.level - ERRORS_ABOVE, 0), place.level);
  report.messages[place.level] = reading.message;
  const { data, jsonCause } = copier.own(place.value === undefined ? 'undefined' : place.value);
  const summary = summarize(copier, place.value, data, reading, above);
  if (!report.withFields) summary.facts = [];
  let text = leadOf(report, place) + drawSummary(brush, summary, repeat, newline);

  if (!repeat && report.maxFrames) {
    const frames = framesOf(place.value, chain.frames);
    const kept = frames.filter((frame) => report.keepFrame(frame));
    for (const line of showFrames(copier, kept, chain.frames, report.maxFrames))
      text += newline + brush.dim('    ' + line);
    if (frames.length) chain.frames = frames.slice(0, MAX_SHOWN);
  }
  copier.budget.spend(text.length);
  report.lines.push(text);
  report.skipped = 0;

  // A `toJSON` can invent causes for ever.
  const furtherCause = isObject(jsonCause) && isOverLimit(report, place) ? marker(1, 'errors') : jsonCause;
  return { members: reading.links.members, cause: reading.links.cause ?? furtherCause };
};

const leadOf = (report: Report, place: Place): string => {
  const { brush } = report;
  const { level, member } = place;
  const margin = marginOf(report, place);
  if (!member) return level ? brush.dim(margin) + brush.lead('caused by ') : '';
  const key = member.key ? escapeControls(report.copier.text(member.key)) + ': ' : '';
  return brush.dim(margin + (member.position === member.of ? '  └─ ' : '  ├─ ')) + key;
};
