// One error of a report: its heading, its facts and its frames.
import type { Reading } from '../read/content.js';
import { hasLinks } from '../read/tree.js';
import type { Place, Repeat } from '../read/walk.js';
import type { StackFrame } from '../stack/frame.js';
import { omittedMarker } from '../values/marker.js';
import { drawSummary, linesOf } from './draw.js';
import { drawExcerpt } from './excerpt.js';
import { brokenCodeOf, framesOf, isOwnFrame, showFrame, showFrames, textAboveHeader } from './frames.js';
import type { Settings } from './options.js';
import { type Context, summarize, type Summary } from './summary.js';

/** What an entry needs to know of the report around it. */
export interface Surroundings extends Context {
  readonly settings: Settings;
  /** Ends a line, and starts the next one with its margin. */
  readonly newline: string;
  /** The frames of the nearest wrapper that has any. */
  readonly wrapperFrames: StackFrame[];
}

export interface Entry {
  readonly text: string;
  readonly summary: Summary;
  readonly frames: StackFrame[];
  /** Where in the reader's own code the error arose. */
  readonly origin: StackFrame | undefined;
}

/** About the length of a frame's line. Frames give way to links as fields do. */
const FRAME_LENGTH = 50;

/** `source` is what gives the fields of the value. */
export const createEntry = (
  place: Place,
  repeat: Repeat | undefined,
  source: unknown,
  reading: Reading,
  around: Surroundings,
): Entry => {
  const { settings, copier, newline, wrapperFrames } = around;
  const { brush, maxFrames, keepFrame, root } = settings;
  const { value, member } = place;

  const summary = summarize(value, source, reading, around);
  if (member?.varied)
    summary.facts.push(`... ${omittedMarker((member.count ?? 1) - 1, 'values')} of ${copier.text(member.varied)}`);
  const under = place.foundUnder && place.foundUnder !== 'errors' ? copier.name(place.foundUnder) : '';
  const heading = drawSummary(brush, summary, { under, repeat, count: member?.count }, newline);
  if (repeat) return { text: heading, summary, frames: [], origin: undefined };

  const frames = maxFrames || settings.source ? framesOf(value, wrapperFrames) : [];
  const kept = frames.filter((frame) => keepFrame(frame));
  const show = (frame: StackFrame): string => showFrame(frame, copier, root);
  const broken = brokenCodeOf(value);
  const lines = maxFrames ? showFrames(kept, wrapperFrames, Math.min(maxFrames, copier.room / FRAME_LENGTH), show) : [];

  // The excerpt at the end of the report shows the same code.
  const isLast = !place.depth && !hasLinks(reading.links);
  const hasExcerpt = broken && isLast && settings.source && drawExcerpt(brush, copier, settings.source, broken).length;
  const quoted = hasExcerpt ? '' : textAboveHeader(value);
  if (quoted)
    lines.unshift(
      ...linesOf(copier.text(quoted))
        .slice(broken ? 1 : 0)
        .map((line) => `| ${line}`),
    );
  if (broken) lines.unshift(show(broken));

  const text = heading + lines.map((line) => newline + brush.dim('    ' + line)).join('');
  return { text, summary, frames, origin: settings.source && (broken ?? kept.find(isOwnFrame)) };
};
