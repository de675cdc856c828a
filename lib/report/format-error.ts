// Lays the errors of a tree out as a report. What each one says is in entry.ts.
import { ERRORS_ABOVE, MAX_INDENT, TRUNCATED } from '../print/limits.js';
import { type Reading, readValue } from '../read/content.js';
import { MAX_FOLDING_WORK } from '../read/fold.js';
import type { Links } from '../read/tree.js';
import { type Place, type Repeat, SKIP, walk } from '../read/walk.js';
import { type Copier, furtherCause, withCopier } from '../snapshot/copier.js';
import type { StackFrame } from '../stack/frame.js';
import { type Budget, createBudget } from '../values/budget.js';
import { escapeControls } from '../values/escape.js';
import { omittedMarker } from '../values/marker.js';
import { isObject, isString, readText } from '../values/read.js';
import { drawHint } from './draw.js';
import { createEntry } from './entry.js';
import { drawExcerpt } from './excerpt.js';
import { ANSWER_ROOM } from './facts.js';
import { foldMembers } from './fold.js';
import { showFrame } from './frames.js';
import { type FormatOptions, MAX_SHOWN, type Settings, settingsOf } from './options.js';
import type { Summary } from './summary.js';

/** The chain that is being printed at one depth of groups. */
interface Chain {
  /** What starts each of its lines. */
  readonly margin: string;
  /** The level of its first error. */
  readonly level: number;
  /** The frames of the nearest wrapper that has any. */
  frames: StackFrame[];
}

/** The progress of one report. */
interface Report {
  readonly settings: Settings;
  readonly copier: Copier;
  /** For comparing errors. */
  readonly budget: Budget;
  /** By depth. */
  readonly chains: Chain[];
  /** By level. */
  readonly summaries: Summary[];
  readonly hints: Set<string>;
  readonly lines: string[];
  /** How many errors were left out since the last one that was shown. */
  skipped: number;
  /** Where the deepest error of the outermost chain arose, of those that arose in the reader's code. */
  origin?: StackFrame;
}

/** The characters that may be read of each field. */
const ROOMS = [0, 50, 500, 5000, 100_000];

/**
 * A report for a person to read: each error with its fields and its own frames, groups as a tree, and hints at the end.
 * Secrets are masked and the size is bounded, as in `serializeError`.
 *
 * @example
 * console.error(formatError(err, { color: process.stderr.isTTY, root: process.cwd() }));
 * // ErrorWithCause: could not save  (orderId: 812)
 * //     at save (orders.js:41:11)
 * // caused by Error: disk full  (code: ENOSPC)
 * //     at write (disk.js:9:15)
 */
export const formatError = (err: unknown, options: FormatOptions = {}): string => {
  const settings = settingsOf(options);
  const write = (copier: Copier): string => {
    const chains = [{ margin: '', level: 0, frames: [] }];
    const report: Report = {
      settings,
      copier,
      budget: createBudget(MAX_FOLDING_WORK),
      chains,
      summaries: [],
      hints: new Set(),
      lines: [],
      skipped: 0,
    };
    const isWhole = walk(err ?? String(err), (place, repeat, budget) => visit(report, place, repeat, budget));
    const story = report.lines.join('\n') + (isWhole ? '' : TRUNCATED);
    return [story, ...excerptOf(report), ...hintsOf(report)].join('\n');
  };
  const { redact, secrets, omit } = options;
  return withCopier({ redact, secrets, omit, stack: false, maxStringLength: ANSWER_ROOM + 1 }, write, ROOMS);
};

const visit = (report: Report, place: Place, repeat: Repeat | undefined, budget: Budget): Links => {
  const { value, member } = place;
  enterChain(report, place);
  report.hints.add(readText(value, 'hint'));

  // Past the limits, a group loses its last members and a chain its middle.
  const isOver = isOverLimit(report, place);
  if (isOver && member) return addGap(report, place, SKIP);
  const reading = withoutHidden(report.copier, readValue(value, !!repeat, budget));
  const { cause } = reading.links;
  if (isOver && isObject(cause)) return addGap(report, place, { members: [], cause });

  const source = isObject(value) ? report.copier.sourceOf(value) : value;
  addEntry(report, place, repeat, source, reading);
  const members = foldMembers(reading.links.members, report.settings.withFields, report.budget);
  if (cause != null || !isObject(value)) return { ...reading.links, members };
  return { members, cause: furtherCause(value, source, isOver) };
};

/** The options may omit or mask the field that holds an inner error. */
const withoutHidden = (copier: Copier, reading: Reading): Reading => {
  const { members, foundUnder: under } = reading.links;
  const shown = members.filter((member) => !copier.hides(member.foundUnder));
  return { ...reading, links: copier.hides(under) ? { members: shown } : { ...reading.links, members: shown } };
};

/** Each member starts a chain of its own. */
const enterChain = ({ chains }: Report, { level, depth, member }: Place): void => {
  if (!member) return;
  const { margin, frames } = chains[depth - 1] as Chain;
  const branch = member.position === member.of ? '     ' : '  │  ';
  chains[depth] = { margin: depth > MAX_INDENT ? margin : margin + branch, level, frames };
};

const isOverLimit = ({ chains, copier }: Report, { level, depth, member }: Place): boolean => {
  const position = member?.position ?? level - (chains[depth] as Chain).level;
  return position > MAX_SHOWN || (position > 0 && copier.isFull());
};

/** The margin of a place's first line. For a member, that is its group's. */
const marginOf = ({ chains }: Report, { depth, member }: Place): string =>
  (chains[member ? depth - 1 : depth] as Chain).margin;

/** Errors that are left out one after another share a line. Returns `links`, which are still followed. */
const addGap = (report: Report, place: Place, links: Links): Links => {
  if (report.skipped) report.lines.pop();
  report.skipped += place.member?.count ?? 1;
  report.lines.push(
    report.settings.brush.dim(`${marginOf(report, place)}... ${omittedMarker(report.skipped, 'errors')}`),
  );
  return links;
};

const addEntry = (
  report: Report,
  place: Place,
  repeat: Repeat | undefined,
  source: unknown,
  reading: Reading,
): void => {
  const { settings, copier, budget, summaries } = report;
  const { level, depth } = place;
  const chain = report.chains[depth] as Chain;
  const newline = '\n' + settings.brush.dim(chain.margin);
  const above = repeat ? [] : summaries.slice(Math.max(level - ERRORS_ABOVE, 0), level).filter(Boolean);
  const { withFields } = settings;
  const around = { settings, copier, budget, withFields, newline, above, wrapperFrames: chain.frames };
  const entry = createEntry(place, repeat, source, reading, around);

  summaries[level] = entry.summary;
  if (entry.frames.length) chain.frames = entry.frames.slice(0, MAX_SHOWN);
  if (entry.origin && !depth) report.origin = entry.origin;
  const text = leadOf(report, place) + entry.text;
  copier.pay(text.length);
  report.lines.push(text);
  report.skipped = 0;
};

const leadOf = (report: Report, place: Place): string => {
  const { brush } = report.settings;
  const { level, member } = place;
  const margin = marginOf(report, place);
  if (!member) return level ? brush.dim(margin) + brush.lead('caused by ') : '';
  const key = member.key ? escapeControls(report.copier.text(member.key)) + ': ' : '';
  return brush.dim(margin + (member.position === member.of ? '  └─ ' : '  ├─ ')) + key;
};

const excerptOf = ({ settings: { brush, source, root }, copier, origin }: Report): string[] => {
  if (!source || !origin) return [];
  const lines = drawExcerpt(brush, copier, source, origin);
  return lines.length ? [brush.lead('source ') + showFrame(origin, copier, root), ...lines] : [];
};

/** A hint is copied as the field that it is, so that `omit` and `redact` apply to it. */
const hintsOf = ({ settings, copier, hints }: Report): string[] =>
  [...hints]
    .filter(Boolean)
    .slice(0, MAX_SHOWN)
    .map((hint) => copier.uncut().field('hint', hint, undefined))
    .filter(isString)
    .map((hint) => drawHint(settings.brush, hint));
