// The frames of one error, as a report shows them.
import type { StackFrame } from '../stack/frame.js';
import type { Copier } from '../serialize/copier.js';
import { isFrame, linesOf } from '../stack/parse-stack.js';
import { marker } from '../values/marker.js';
import { isObject } from '../values/read.js';
import { escapeControls } from '../values/escape.js';

const RUNTIME_FILE = /^(node:|bun:|ext:|internal[/:]|native$|<anonymous>$)/;

/** A frame that the wrapper has too is the same object in both. */
export const framesOf = (value: unknown, wrapperFrames: StackFrame[]): StackFrame[] =>
  isObject(value) ? linesOf(value, wrapperFrames).filter(isFrame) : [];

/** Whether a frame is the program's, and not the engine's or the runtime's own. */
export const isProgramFrame = ({ file }: StackFrame): boolean => !!file && !RUNTIME_FILE.test(file);

/** At most `max` frames, without those at the end that the wrapper has shown. Where the error arose always shows. */
export const showFrames = (
  copier: Copier,
  frames: StackFrame[],
  wrapperFrames: StackFrame[],
  max: number,
): string[] => {
  const shared = countShared(frames, wrapperFrames);
  const own = frames.length - shared;
  const lines = frames.slice(0, Math.min(own, max)).map((frame) => escapeControls(copier.text(showFrame(frame))));
  if (own > max) lines.push('... ' + marker(frames.length - max, 'frames'));
  else if (shared) lines.push(`... ${shared} ${shared > 1 ? 'frames' : 'frame'} shared with the error above`);
  return lines;
};

/** How many of the last frames the wrapper has too, in the same order. The first frame never counts. */
const countShared = (frames: StackFrame[], wrapperFrames: StackFrame[]): number => {
  let shared = 0;
  let index = wrapperFrames.length;
  for (const frame of frames.slice(1).reverse()) {
    index = wrapperFrames.lastIndexOf(frame, index);
    if (index < 0) break;
    shared++;
  }
  return shared;
};

/** In V8's form, whichever engine wrote it. */
const showFrame = ({ raw, functionName, file = 'native', line, column }: StackFrame): string => {
  const text = raw.trim();
  if (text.startsWith('at ')) return text;
  return `at ${functionName || '<anonymous>'} (${[file, line, column].filter((part) => part !== undefined).join(':')})`;
};
