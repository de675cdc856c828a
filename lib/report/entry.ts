// One error of a report: its heading, its facts and its frames.
import type { Place, Repeat } from '../chain/walk.js';
import type { Copier } from '../serialize/copier.js';
import type { Reading } from '../shapes/reading.js';
import type { StackFrame } from '../stack/frame.js';
import { drawSummary } from './draw.js';
import { brokenCodeOf, framesOf, isOwnFrame, showFrame, showFrames } from './frames.js';
import type { Settings } from './options.js';
import { summarize, type Summary } from './summary.js';

/** What an entry needs to know of the report around it. */
export interface Surroundings {
  readonly settings: Settings;
  readonly copier: Copier;
  /** Ends a line, and starts the next one with its margin. */
  readonly newline: string;
  /** What the nearest errors above have said. */
  readonly above: Summary[];
  /** The frames of the nearest wrapper that has any. */
  readonly wrapperFrames: StackFrame[];
}

export interface Entry {
  readonly text: string;
  readonly summary: Summary;
  readonly frames: StackFrame[];
  /** Where in the reader's own code the error arose. */
  readonly origin: StackFrame | undefined;
  /** A cause that only the error's `toJSON` gives. */
  readonly jsonCause: unknown;
}

export const createEntry = (
  place: Place,
  repeat: Repeat | undefined,
  reading: Reading,
  around: Surroundings,
): Entry => {
  const { settings, copier, newline, above, wrapperFrames } = around;
  const { brush, maxFrames, keepFrame, root, source } = settings;
  const { value, member } = place;

  const { data, jsonCause } = copier.own(value === undefined ? 'undefined' : value);
  const summary = summarize(copier, value, data, reading, repeat ? [] : above);
  const facts = settings.withFields ? summary.facts : [];
  const heading = drawSummary(brush, { ...summary, facts }, { repeat, count: member?.count }, newline);
  if (repeat) return { text: heading, summary, frames: [], origin: undefined, jsonCause };

  const frames = maxFrames || source ? framesOf(value, wrapperFrames) : [];
  const kept = frames.filter((frame) => keepFrame(frame));
  const show = (frame: StackFrame): string => showFrame(frame, copier, root);
  const broken = brokenCodeOf(value);
  const lines = maxFrames ? showFrames(kept, wrapperFrames, maxFrames, show) : [];
  if (broken) lines.unshift(show(broken));

  const text = heading + lines.map((line) => newline + brush.dim('    ' + line)).join('');
  return { text, summary, frames, origin: source && (broken ?? kept.find(isOwnFrame)), jsonCause };
};
