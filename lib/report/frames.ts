// The frames of one error, as a report prints them.
import { shorten } from '../read/describe.js';
import { formatHeader } from '../read/name.js';
import { isProgramFrame, type StackFrame } from '../stack/frame.js';
import { isFrame, parseStackLines } from '../stack/parse-stack.js';
import { escapeControls } from '../values/escape.js';
import { omittedMarker } from '../values/marker.js';
import { isObject, readText } from '../values/read.js';
import { relativeTo } from './paths.js';

/** For a syntax error, Node starts the stack with `file:line`, that line of code, and a caret under it. */
const SYNTAX_ERROR_HEADER = /^(.+):(\d+)\n.*\n(?:([ \t]*)\^*\n)?\n\w*Error\b/;

/** A `data:` URL can make a frame very long. */
const MAX_FRAME_LENGTH = 1000;

/** A frame that the wrapper has too is the same object in both. */
export const readFrames = (value: unknown, wrapperFrames: StackFrame[]): StackFrame[] =>
  isObject(value) ? parseStackLines(value, wrapperFrames).filter(isFrame) : [];

/** Whether a frame is in the program's own code, and not in a package. */
export const isOwnFrame = (frame: StackFrame): boolean =>
  isProgramFrame(frame) && frame.line !== undefined && !frame.file?.includes('node_modules');

/** The location of a syntax error, as a frame. The stack's own frames do not mention that file. */
export const findSyntaxErrorFrame = (error: unknown): StackFrame | undefined => {
  if (readText(error, 'name') !== 'SyntaxError') return undefined;
  const [, file, line, indent = ''] = SYNTAX_ERROR_HEADER.exec(readText(error, 'stack')) ?? [];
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
export const readTextAboveHeader = (error: unknown): string => {
  const [stack, name] = [readText(error, 'stack'), readText(error, 'name')];
  if (stack.startsWith(`${name}:`) || !name) return '';
  const [header = ''] = formatHeader(error).split('\n', 1);
  const above = stack.slice(0, Math.max(stack.indexOf(`\n${header}`), 0)).trimEnd();
  return readText(error, 'message').includes(above) ? '' : above;
};

/** At most `max` frames, without those at the end that the wrapper has too. The first frame is always printed. */
export const printFrames = (
  frames: StackFrame[],
  wrapperFrames: StackFrame[],
  max: number,
  root: string | undefined,
): string[] => {
  const shared = countShared(frames, wrapperFrames);
  const own = frames.length - shared;
  const lines = frames.slice(0, Math.min(own, max)).map((frame) => printFrame(frame, root));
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
export const printFrame = (frame: StackFrame, root: string | undefined): string => {
  const { raw, functionName = '<anonymous>', file } = frame;
  const written = raw.trim();
  const text = written.startsWith('at ') ? written : `at ${functionName} (${printLocation(frame)})`;
  const short = root && file ? text.replace(file, () => relativeTo(root, file)) : text;
  return escapeControls(shorten(short, MAX_FRAME_LENGTH));
};

const printLocation = ({ file = 'native', line, column }: StackFrame): string =>
  [file, line, column].filter((part) => part !== undefined).join(':');
