// Parses one line of a stack. To stay linear in time, it uses indexOf and patterns that are tried at one position only.
// A location is the `file:line:column` part of a frame.

export interface StackFrame {
  /** As the engine wrote it, such as `Order.save` or `new Order`, without `async`. */
  functionName?: string;
  /** A path or URL. For evaluated code, the file that called `eval`. */
  file?: string;
  line?: number;
  column?: number;
  async: boolean;
  /** Whether the function is built into the engine. */
  native: boolean;
  /** The unparsed line of the stack. */
  raw: string;
}

const RUNTIME_FILE = /^(node:|bun:|ext:|internal[/:]|native$|<anonymous>$)/;

/** Whether a frame is in the program's code, rather than in the engine or the runtime. */
export const isProgramFrame = ({ file }: StackFrame): boolean => !!file && !RUNTIME_FILE.test(file);

const ASYNC = 'async ';
const EVAL = 'eval at ';

/** Parses the format of V8, Hermes and QuickJS: `at name (file:1:2)`. */
export const parseV8Frame = (raw: string): StackFrame | undefined => {
  const line = raw.trim();
  if (!line.startsWith('at ')) return undefined;
  const call = stripConsoleSuffix(line).slice('at '.length);
  // In `async (file:1:2)`, `async` is the function's name.
  const isAsync = call.startsWith(ASYNC) && !call.startsWith('async (');
  const text = isAsync ? call.slice(ASYNC.length) : call;

  const open = findLocationParen(text);
  const frame =
    open < 0
      ? createFrame(raw, '', text, isAsync)
      : createFrame(raw, text.slice(0, open).trimEnd(), text.slice(open + 1, -1), isAsync);
  if (frame.line !== undefined || frame.native) return frame;

  // With no line number, only indentation and shape distinguish a frame from a sentence that starts with "at".
  if (!/^\s/.test(raw)) return undefined;
  if (text[open - 1] === ' ') return frame;
  if (!/^(new )?\S+$/.test(text)) return undefined;
  return /[/\\]/.test(text) ? createFrame(raw, '', text, isAsync) : createFrame(raw, text, '', isAsync);
};

/** Node's console puts a brace or a comma after an error's last frame. */
const stripConsoleSuffix = (line: string): string => {
  if (line.endsWith(' {')) return line.slice(0, -2);
  return line.endsWith(',') ? line.slice(0, -1) : line;
};

/** The index of the parenthesis that opens the location, or -1 if the frame is only a location. */
const findLocationParen = (text: string): number => {
  if (!text.endsWith(')')) return -1;
  const first = text.indexOf('(');
  const spaced = text.indexOf(' (');
  // With no space after the name, a later parenthesis is part of the path: `save(C:\Program Files (x86)\a.js:1:2)`.
  if (spaced < 0 || (first < spaced && /[/\\]/.test(text.slice(first, spaced)))) return first;
  // The name itself may end in parentheses: `handle (legacy) (/app/a.js:1:2)`.
  const close = text.indexOf(') (', spaced);
  const isName = close > 0 && !/[/\\]/.test(text.slice(spaced, close));
  return isName ? close + 2 : spaced + 1;
};

const URL_START = /^[a-z][\w+.-]*:\/\//i;

/** What precedes the name in an async frame: `async*name`, `promise callback*name`, `async name`. */
const ASYNC_PREFIX = /^([\w. ]+\*|async )/;

/** Parses the format of Firefox (SpiderMonkey) and Safari (JavaScriptCore): `name@file:1:2`, or only a URL. */
export const parseFirefoxFrame = (raw: string): StackFrame | undefined => {
  const text = raw.trim();
  if (text === '[native code]') return createFrame(raw, '', text, false);
  if (URL_START.test(text)) return parseLocationFrame(raw);

  // A computed name may itself contain an `@`: `o["@x"]@file:1:2`.
  const atSign = text.indexOf('@', /^[^@]*\["/.test(text) ? text.indexOf('"]') : 0);
  const name = text.slice(0, atSign);
  if (atSign < 0 || name.includes(': ')) return undefined;

  const bareName = name.replace(ASYNC_PREFIX, '');
  const location = text.slice(atSign + 1);
  const frame = createFrame(raw, bareName, location, bareName !== name);
  return frame.line !== undefined || frame.native || (!location && isFunctionName(bareName)) ? frame : undefined;
};

/** Parses a JavaScriptCore frame that is only a location or only a name. The caller checks that frames are nearby. */
export const parsePartialFrame = (raw: string, mayBeName: boolean): StackFrame | undefined => {
  const text = raw.trim();
  const isName = mayBeName && text && isFunctionName(text);
  return parseLocationFrame(raw) ?? (isName ? createFrame(raw, text, '', false) : undefined);
};

const isFunctionName = (text: string): boolean => /^\S*( code)?$/.test(text);

const parseLocationFrame = (raw: string): StackFrame | undefined => {
  const text = raw.trim();
  const frame = createFrame(raw, '', text, false);
  return frame.column === undefined || /\s/.test(text) ? undefined : frame;
};

/** What engines write where there is no file. */
const NO_FILE = /^(native|\[native code\]|<anonymous>|unknown.*|index \d+)$/;

const createFrame = (raw: string, name: string, location: string, isAsync: boolean): StackFrame => {
  const isNative = location === 'native' || location === '[native code]' || (location === '<anonymous>' && !!name);
  const frame: StackFrame = { async: isAsync || location.startsWith(ASYNC), native: isNative, raw };
  if (name) frame.functionName = name;

  const [withoutLast, last] = splitOffNumber(unwrapLocation(location));
  const [file, beforeLast] = last === undefined ? [withoutLast] : splitOffNumber(withoutLast);
  if (last !== undefined) frame.line = beforeLast ?? last;
  if (last !== undefined && beforeLast !== undefined) frame.column = last;
  if (file && (last !== undefined || !NO_FILE.test(file))) frame.file = file;
  return frame;
};

/** Strips what engines add around `file:1:2`. For evaluated code, returns the location of the `eval` call. */
const unwrapLocation = (text: string): string => {
  if (!text.includes(' ')) return text;
  // `file line 1 > eval:3:4`
  if (!text.startsWith(EVAL)) return text.replace(/^(async|address at) /, '').replace(/ line (\d+) > .*/, ':$1');

  // `eval at f (eval at g (file:1:2)), <anonymous>:3:4`, where the file may lack a position.
  const open = text.indexOf(' (', text.lastIndexOf(EVAL));
  const inner = open < 0 ? '' : text.slice(open + ' ('.length);
  const close = /:\d+\)/.exec(inner) ?? /\)(?![^),])/.exec(inner);
  return close ? inner.slice(0, close.index + close[0].length - 1) : '';
};

/** Splits `file:12` into `['file', 12]`. Text without such a suffix gives `[text]`. */
const splitOffNumber = (text: string): [string, number?] => {
  let colon = text.length - 1;
  while (isDigit(text.charAt(colon))) colon--;
  const hasNumber = text[colon] === ':' && colon < text.length - 1;
  return hasNumber ? [text.slice(0, colon), Number(text.slice(colon + 1))] : [text];
};

const isDigit = (character: string): boolean => character >= '0' && character <= '9';
