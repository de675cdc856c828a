// The frames of one error, as a report shows them.
import { formatHeader } from '../read/name.js';
import type { Copier } from '../snapshot/copier.js';
import { isProgramFrame, type StackFrame } from '../stack/frame.js';
import { isFrame, parseStackLines } from '../stack/parse-stack.js';
import { escapeControls } from '../values/escape.js';
import { omittedMarker } from '../values/marker.js';
import { isObject, readText } from '../values/read.js';
import { relativeTo } from './paths.js';

/** Node heads the stack of code that does not parse with `file:line`, that line, and a caret under it. */
const BROKEN_CODE = /^(.+):(\d+)\n.*\n(?:([ \t]*)\^*\n)?\n\w*Error\b/;

/** A frame that the wrapper has too is the same object in both. */
export const framesOf = (value: unknown, wrapperFrames: StackFrame[]): StackFrame[] =>
  isObject(value) ? parseStackLines(value, wrapperFrames).filter(isFrame) : [];

/** Whether a frame is in the code of the reader, and not in that of a package. */
export const isOwnFrame = (frame: StackFrame): boolean =>
  isProgramFrame(frame) && frame.line !== undefined && !frame.file?.includes('node_modules');

/** The place of a syntax error as a frame. The stack has no other mention of the broken file. */
export const brokenCodeOf = (error: unknown): StackFrame | undefined => {
  if (readText(error, 'name') !== 'SyntaxError') return undefined;
  const [, file, line, indent = ''] = BROKEN_CODE.exec(readText(error, 'stack')) ?? [];
  if (!file || !line) return undefined;
  return {
    file,
    line: Number(line),
    column: indent.length + 1,
    async: false,
    native: false,
    raw: `at ${file}:${line}`,
  };
};

/** The text that a stack has above its header, where engines and compilers quote the source. */
export const textAboveHeader = (error: unknown): string => {
  const [stack, name] = [readText(error, 'stack'), readText(error, 'name')];
  if (stack.startsWith(`${name}:`) || !name) return '';
  const [header = ''] = formatHeader(error).split('\n', 1);
  const above = stack.slice(0, Math.max(stack.indexOf(`\n${header}`), 0)).trimEnd();
  return readText(error, 'message').includes(above) ? '' : above;
};

/** At most `max` frames, without those at the end that the wrapper has shown. Where the error arose always shows. */
export const showFrames = (
  frames: StackFrame[],
  wrapperFrames: StackFrame[],
  max: number,
  show: (frame: StackFrame) => string,
): string[] => {
  const shared = countShared(frames, wrapperFrames);
  const own = frames.length - shared;
  const lines = frames.slice(0, Math.min(own, max)).map(show);
  if (own > max) lines.push('... ' + omittedMarker(frames.length - max, 'frames'));
  else if (shared) lines.push(`... ${shared} ${shared > 1 ? 'frames' : 'frame'} shared with the error above`);
  return lines;
};

/** How many of the last frames the wrapper has too, in the same order. The first frame never counts. */
const countShared = (frames: StackFrame[], wrapperFrames: StackFrame[]): number => {
  let shared = 0;
  let end = wrapperFrames.length;
  for (const frame of frames.slice(1).reverse()) {
    end = end ? wrapperFrames.lastIndexOf(frame, end - 1) : -1;
    if (end < 0) break;
    shared++;
  }
  return shared;
};

/** A frame in V8's form, whichever engine wrote it, with its file relative to `root`. */
export const showFrame = (frame: StackFrame, copier: Copier, root: string | undefined): string => {
  const { raw, functionName = '<anonymous>', file } = frame;
  const written = raw.trim();
  const text = written.startsWith('at ') ? written : `at ${functionName} (${placeOf(frame)})`;
  const short = root && file ? text.replace(file, () => relativeTo(root, file)) : text;
  return escapeControls(copier.frame(short));
};

const placeOf = ({ file = 'native', line, column }: StackFrame): string =>
  [file, line, column].filter((part) => part !== undefined).join(':');
