// Lays the nodes of a snapshot out as a tree. `entry.ts` prints each node.
import { MAX_INDENT, MAX_WRAPPERS_CHECKED, TRUNCATED } from '../print/limits.js';
import type { Position } from '../read/walk.js';
import { createDiscoveredMask } from '../secrets/masker.js';
import { createMemberMerger } from '../snapshot/large-groups.js';
import { type ErrorNode, listNodes } from '../snapshot/nodes.js';
import { pickMaskingOptions } from '../snapshot/options.js';
import { takeSnapshot } from '../snapshot/take.js';
import type { Limits } from '../snapshot/types.js';
import type { StackFrame } from '../stack/frame.js';
import { escapeControls } from '../values/escape.js';
import { omittedMarker } from '../values/marker.js';
import { printEntry } from './entry.js';
import { printExcerpt } from './excerpt.js';
import { printFrame } from './frames.js';
import { type FormatOptions, MAX_SHOWN, parseOptions, type Settings } from './options.js';
import type { Summary } from './summary.js';
import { printHint } from './terminal.js';

/** The chain that is being printed at one depth of groups. */
interface Chain {
  /** What each of its lines starts with. */
  readonly margin: string;
  /** The frames of the nearest wrapper that has any. */
  frames: StackFrame[];
}

/** The state of one report. */
interface Report {
  readonly settings: Settings;
  /** By depth. */
  readonly chains: Chain[];
  /** By level. */
  readonly summaries: Summary[];
  readonly lines: string[];
  length: number;
  /** How many errors were omitted since the last one that was printed. */
  omitted: number;
  /** The deepest frame in the program's own code, of the outermost chain. */
  origin?: StackFrame;
}

/** This leaves room for the layout within a million characters. */
const MAX_SNAPSHOT_SIZE = 900_000;

/** Only repeated errors and issues, which the snapshot holds once, can make a report this long. */
const MAX_REPORT_LENGTH = 2_000_000;

/** A field is printed in at most 1,000 characters. One more shows that it was longer. */
const FIELD_LIMITS: Limits = { maxDepth: 8, maxItems: MAX_SHOWN, maxStringLength: 1001 };

/** Inner errors and the branches of an issue are printed at any depth. */
const LINK_LIMITS: Limits = { maxDepth: Infinity, maxItems: MAX_SHOWN, maxStringLength: 10_000 };

/** Frames follow a message of any length, and the two values of an assertion may differ anywhere. */
const LONG_LIMITS: Limits = { maxDepth: 8, maxItems: Infinity, maxStringLength: 100_000 };
const LONG_KEY = /^(message|stack|hint|actual|expected)$/;

/**
 * Prints an error for a person to read: each cause and group member with its fields and stack frames, then any hints.
 * Secrets are masked and the size is limited, as in `serializeError`.
 *
 * @example
 * console.error(formatError(err, { color: process.stderr.isTTY, root: process.cwd() }));
 * // ErrorWithCause: could not save  (orderId: 812)
 * //     at save (orders.js:41:11)
 * // caused by Error: disk full  (code: ENOSPC)
 * //     at write (disk.js:9:15)
 */
export const formatError = (err: unknown, options: FormatOptions = {}): string => {
  const settings = parseOptions(options);
  const profile = {
    maxSize: MAX_SNAPSHOT_SIZE,
    isPrinted: true,
    getLimits,
    mergeMembers: createMemberMerger(),
    keepsReferences: true,
  };
  const snapshot = takeSnapshot(
    err ?? String(err),
    { ...pickMaskingOptions(options), maxCauses: MAX_SHOWN + 1 },
    profile,
  );
  const { nodes, isComplete } = listNodes(snapshot, settings.withFields);
  const maskSource = (code: string): string => createDiscoveredMask(snapshot.masker)(snapshot.masker.text(code));

  const report: Report = {
    settings,
    chains: [{ margin: '', frames: [] }],
    summaries: [],
    lines: [],
    length: 0,
    omitted: 0,
  };
  for (const node of nodes) {
    if (report.length > MAX_REPORT_LENGTH) break;
    enterChain(report, node.position);
    if (node.kind === 'gap') addGap(report, node);
    else addEntry(report, node, maskSource);
  }
  const lacksRootCause = nodes.some((node) => node.kind === 'gap' && !node.position.member && !node.hasLinks);
  const ending = !isComplete || lacksRootCause || report.length > MAX_REPORT_LENGTH ? TRUNCATED : '';
  return [report.lines.join('\n') + ending, ...printSource(report, maskSource), ...printHints(nodes, settings)].join(
    '\n',
  );
};

const getLimits = (key: string, holdsErrors: boolean): Limits => {
  if (holdsErrors || key === 'issues' || key === 'details') return LINK_LIMITS;
  return LONG_KEY.test(key) ? LONG_LIMITS : FIELD_LIMITS;
};

/** Each member starts a chain of its own. */
const enterChain = ({ chains }: Report, { depth, member }: Position): void => {
  if (!member) return;
  const { margin, frames } = chains[depth - 1] as Chain;
  const branch = member.number === member.total ? '     ' : '  │  ';
  chains[depth] = { margin: depth > MAX_INDENT ? margin : margin + branch, frames };
};

/** The margin of a node's first line. For a member, that is the margin of its group. */
const getMargin = ({ chains }: Report, { depth, member }: Position): string =>
  (chains[member ? depth - 1 : depth] as Chain).margin;

/** Gaps that follow each other share a line. */
const addGap = (report: Report, { position, omitted }: ErrorNode): void => {
  if (report.omitted) report.lines.pop();
  report.omitted += omitted;
  report.lines.push(
    report.settings.styles.dim(`${getMargin(report, position)}... ${omittedMarker(report.omitted, 'errors')}`),
  );
};

const addEntry = (report: Report, node: ErrorNode, maskSource: (code: string) => string): void => {
  const { settings, summaries } = report;
  const { level, depth } = node.position;
  const chain = report.chains[depth] as Chain;
  const newline = '\n' + settings.styles.dim(chain.margin);
  const wrappers = summaries.slice(Math.max(level - MAX_WRAPPERS_CHECKED, 0), level).filter(Boolean);
  const entry = printEntry(node, { settings, newline, wrappers, wrapperFrames: chain.frames, maskSource });

  summaries[level] = entry.summary;
  if (entry.frames.length) chain.frames = entry.frames.slice(0, MAX_SHOWN);
  if (entry.origin && !depth) report.origin = entry.origin;
  const text = printPrefix(report, node.position) + entry.text;
  report.lines.push(text);
  report.length += text.length;
  report.omitted = 0;
};

const printPrefix = (report: Report, position: Position): string => {
  const { styles } = report.settings;
  const { level, member } = position;
  const margin = getMargin(report, position);
  if (!member) return level ? styles.dim(margin) + styles.label('caused by ') : '';
  const key = member.key ? escapeControls(member.key) + ': ' : '';
  return styles.dim(margin + (member.number === member.total ? '  └─ ' : '  ├─ ')) + key;
};

const printSource = ({ settings, origin }: Report, maskSource: (code: string) => string): string[] => {
  const lines = origin ? printExcerpt(origin, settings, maskSource) : [];
  return origin && lines.length ? [settings.styles.label('source ') + printFrame(origin, settings.root), ...lines] : [];
};

const printHints = (nodes: ErrorNode[], { styles }: Settings): string[] =>
  [...new Set(nodes.map((node) => node.hint))]
    .filter(Boolean)
    .slice(0, MAX_SHOWN)
    .map((hint) => printHint(styles, hint));
