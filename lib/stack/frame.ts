// Reads one line of a stack. Lines are searched with indexOf, or with patterns that are tried at one place only, so
// that no line takes more than linear time.

export interface StackFrame {
  /** As the engine wrote it, such as `Order.save` or `new Order`, without `async`. */
  functionName?: string;
  /** A path or URL. For evaluated code, that of the call to `eval`. */
  file?: string;
  line?: number;
  column?: number;
  async: boolean;
  /** Whether the function is built into the engine. */
  native: boolean;
  /** The line of the stack. */
  raw: string;
}

const RUNTIME_FILE = /^(node:|bun:|ext:|internal[/:]|native$|<anonymous>$)/;

/** Whether a frame is the program's, and not the engine's or the runtime's own. */
export const isProgramFrame = ({ file }: StackFrame): boolean => !!file && !RUNTIME_FILE.test(file);

const ASYNC = 'async ';
const EVAL = 'eval at ';

/** The frame that a line holds, in the form of V8, Hermes and QuickJS: `at name (file:1:2)`. */
export const parseAtFrame = (raw: string): StackFrame | undefined => {
  const line = raw.trim();
  if (!line.startsWith('at ')) return undefined;
  const call = withoutConsoleMark(line).slice('at '.length);
  // `async (file:1:2)` is a function of that name.
  const isAsync = call.startsWith(ASYNC) && !call.startsWith('async (');
  const text = isAsync ? call.slice(ASYNC.length) : call;

  const open = indexOfPlace(text);
  const frame =
    open < 0
      ? createFrame(raw, '', text, isAsync)
      : createFrame(raw, text.slice(0, open).trimEnd(), text.slice(open + 1, -1), isAsync);
  if (frame.line !== undefined || frame.native) return frame;

  // Without a position, only the indentation and the shape tell a frame from a sentence.
  if (!/^\s/.test(raw)) return undefined;
  if (text[open - 1] === ' ') return frame;
  if (!/^(new )?\S+$/.test(text)) return undefined;
  return /[/\\]/.test(text) ? createFrame(raw, '', text, isAsync) : createFrame(raw, text, '', isAsync);
};

/** Node's console puts a brace or a comma after an error's last frame. */
const withoutConsoleMark = (line: string): string => {
  if (line.endsWith(' {')) return line.slice(0, -2);
  return line.endsWith(',') ? line.slice(0, -1) : line;
};

/** The index of the parenthesis that opens the place, or -1 if the frame is a place alone. */
const indexOfPlace = (text: string): number => {
  if (!text.endsWith(')')) return -1;
  const first = text.indexOf('(');
  const spaced = text.indexOf(' (');
  // With no space after the name, a later parenthesis is the path's: `save(C:\Program Files (x86)\a.js:1:2)`.
  if (spaced < 0 || (first < spaced && /[/\\]/.test(text.slice(first, spaced)))) return first;
  // The name itself may end in parentheses: `handle (legacy) (/app/a.js:1:2)`.
  const close = text.indexOf(') (', spaced);
  const isName = close > 0 && !/[/\\]/.test(text.slice(spaced, close));
  return isName ? close + 2 : spaced + 1;
};

const URL_START = /^[a-z][\w+.-]*:\/\//i;

/** The reason for an async call comes first: `async*name`, `promise callback*name`, `async name`. */
const ASYNC_REASON = /^([\w. ]+\*|async )/;

/** The frame that a line holds, in the form of SpiderMonkey and JavaScriptCore: `name@file:1:2`, or a URL alone. */
export const parseSignFrame = (raw: string): StackFrame | undefined => {
  const text = raw.trim();
  if (text === '[native code]') return createFrame(raw, '', text, false);
  if (URL_START.test(text)) return parsePlaceFrame(raw);

  // A computed name may hold a sign: `o["@x"]@file:1:2`.
  const sign = text.indexOf('@', /^[^@]*\["/.test(text) ? text.indexOf('"]') : 0);
  const name = text.slice(0, sign);
  if (sign < 0 || name.includes(': ')) return undefined;

  const bareName = name.replace(ASYNC_REASON, '');
  const location = text.slice(sign + 1);
  const frame = createFrame(raw, bareName, location, bareName !== name);
  return frame.line !== undefined || frame.native || (!location && isFunctionName(bareName)) ? frame : undefined;
};

/** JavaScriptCore writes only the place, or only the name, of some frames. Only their neighbours tell them from text. */
export const parseHalfFrame = (raw: string, mayBeName: boolean): StackFrame | undefined => {
  const text = raw.trim();
  const isName = mayBeName && text && isFunctionName(text);
  return parsePlaceFrame(raw) ?? (isName ? createFrame(raw, text, '', false) : undefined);
};

const isFunctionName = (text: string): boolean => /^\S*( code)?$/.test(text);

const parsePlaceFrame = (raw: string): StackFrame | undefined => {
  const text = raw.trim();
  const frame = createFrame(raw, '', text, false);
  return frame.column === undefined || /\s/.test(text) ? undefined : frame;
};

/** What engines write where there is no file. */
const NO_FILE = /^(native|\[native code\]|<anonymous>|unknown.*|index \d+)$/;

const createFrame = (raw: string, name: string, place: string, isAsync: boolean): StackFrame => {
  const isNative = place === 'native' || place === '[native code]' || (place === '<anonymous>' && !!name);
  const frame: StackFrame = { async: isAsync || place.startsWith(ASYNC), native: isNative, raw };
  if (name) frame.functionName = name;

  const [withoutLast, last] = splitOffNumber(locationIn(place));
  const [file, beforeLast] = last === undefined ? [withoutLast] : splitOffNumber(withoutLast);
  if (last !== undefined) frame.line = beforeLast ?? last;
  if (last !== undefined && beforeLast !== undefined) frame.column = last;
  if (file && (last !== undefined || !NO_FILE.test(file))) frame.file = file;
  return frame;
};

/** The `file:1:2` inside a place. For evaluated code it is that of the call to `eval`. */
const locationIn = (place: string): string => {
  if (!place.includes(' ')) return place;
  // `file line 1 > eval:3:4`
  if (!place.startsWith(EVAL)) return place.replace(/^(async|address at) /, '').replace(/ line (\d+) > .*/, ':$1');

  // `eval at f (eval at g (file:1:2)), <anonymous>:3:4`, where the file may lack a position.
  const open = place.indexOf(' (', place.lastIndexOf(EVAL));
  const inner = open < 0 ? '' : place.slice(open + ' ('.length);
  const close = /:\d+\)/.exec(inner) ?? /\)(?![^),])/.exec(inner);
  return close ? inner.slice(0, close.index + close[0].length - 1) : '';
};

/** `file:12` as its two parts. Any other text has no number. */
const splitOffNumber = (text: string): [string, number?] => {
  let colon = text.length - 1;
  while (isDigit(text.charAt(colon))) colon--;
  const hasNumber = text[colon] === ':' && colon < text.length - 1;
  return hasNumber ? [text.slice(0, colon), Number(text.slice(colon + 1))] : [text];
};

const isDigit = (character: string): boolean => character >= '0' && character <= '9';
