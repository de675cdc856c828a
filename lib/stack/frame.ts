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

/** The frame that a line holds, in the form of V8, Hermes and QuickJS: `at name (file:1:2)`. */
export const parseAtFrame = (raw: string): StackFrame | undefined => {
  let text = raw.trim();
  if (!text.startsWith('at ')) return undefined;
  // Node's console puts a brace or a comma after an error's last frame.
  text = text.slice(3, text.endsWith(' {') ? -2 : text.endsWith(',') ? -1 : undefined);
  const isAsync = text.startsWith('async ') && text[6] !== '(';
  if (isAsync) text = text.slice(6);

  let open = text.endsWith(')') ? text.indexOf(' (') : -1;
  // The name itself may end in parentheses: `at handle (legacy) (/app/a.js:1:2)`.
  const close = open < 0 ? -1 : text.indexOf(') (', open);
  if (close > 0 && !/[/\\]/.test(text.slice(open, close))) open = close + 1;

  const frame =
    open < 0
      ? createFrame(raw, '', text, isAsync)
      : createFrame(raw, text.slice(0, open), text.slice(open + 2, -1), isAsync);
  if (frame.line !== undefined || frame.native) return frame;
  // Without a position, only the indentation and the shape tell a frame from a sentence.
  if (!/^\s/.test(raw)) return undefined;
  if (open >= 0) return frame;
  if (!/^(new )?\S+$/.test(text)) return undefined;
  return /[/\\]/.test(text) ? frame : createFrame(raw, text, '', isAsync);
};

/** The frame that a line holds, in the form of SpiderMonkey and JavaScriptCore: `name@file:1:2`. */
export const parseSignFrame = (raw: string): StackFrame | undefined => {
  const text = raw.trim();
  const sign = text.indexOf('@');
  const name = text.slice(0, Math.max(sign, 0));
  if (sign < 0 ? text !== '[native code]' : name.includes(': ')) return undefined;

  // The reason for an async call comes first: `async*name`, `promise callback*name`, `async name`.
  const bareName = name.replace(/^([\w. ]+\*|async )/, '');
  const location = text.slice(sign + 1);
  const frame = createFrame(raw, bareName, location, bareName !== name);
  return frame.line !== undefined || frame.native || (!location && /^\S*( code)?$/.test(bareName)) ? frame : undefined;
};

const createFrame = (raw: string, name: string, location: string, isAsync: boolean): StackFrame => {
  const isNative = location === 'native' || location === '[native code]' || (location === '<anonymous>' && !!name);
  const frame: StackFrame = { async: isAsync, native: isNative, raw };
  if (name) frame.functionName = name;

  if (location.startsWith('eval at ')) {
    // `eval at f (eval at g (file:1:2)), <anonymous>:3:4`
    location = location.slice(location.indexOf(' (', location.lastIndexOf('eval at ')) + 2);
    const end = /:\d+\)/.exec(location);
    location = end ? location.slice(0, end.index + end[0].length - 1) : '';
  } else if (location.includes(' > ')) {
    // `file line 1 > eval:3:4`
    location = location.replace(/ line (\d+) > .*/, ':$1');
  }

  for (let numbers = 0; numbers < 2; numbers++) {
    const colon = colonBeforeNumber(location);
    if (colon < 0) break;
    if (frame.line !== undefined) frame.column = frame.line;
    frame.line = Number(location.slice(colon + 1));
    location = location.slice(0, colon);
  }
  const hasFile =
    frame.line !== undefined || !/^(native|\[native code\]|<anonymous>|unknown.*|index \d+)$/.test(location);
  if (location && hasFile) frame.file = location.startsWith('address at ') ? location.slice(11) : location;
  return frame;
};

/** The index of the colon in a closing `:12`, or -1. */
const colonBeforeNumber = (text: string): number => {
  let index = text.length - 1;
  while (text.charCodeAt(index) >= 48 && text.charCodeAt(index) <= 57) index--;
  return index < text.length - 1 && text[index] === ':' ? index : -1;
};
