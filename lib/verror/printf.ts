// verror's printf, with the same padding rules and error messages.
import { describe } from '../read/describe.js';
import { isError } from '../read/is-error.js';
import { listChain } from '../read/walk.js';
import { read, readText } from '../values/read.js';
import { inspect } from './inspect.js';

/** Flags, width, precision, an ignored size modifier, and a conversion. Any other `%` is ordinary text. */
const DIRECTIVE = /%([-'+ #0]*)([1-9]\d*)?(\.[1-9]\d*)?[lhjztL]*?([diouxXfFeEgGaAcCsSp%jr])/g;

/** Unless `strict`, a `null` or `undefined` argument prints as that word. */
export const printf = (format: string, args: unknown[], strict: boolean): string => {
  // With no arguments at all, this is a message that happens to hold a `%`, such as a URL.
  if (!args.length && !hasOnlyEscapes(format)) return format;

  let used = 0;
  return format.replace(DIRECTIVE, (_, flags: string, width: string, precision: string, conversion: string) => {
    if (conversion === '%') return '%';
    if (used === args.length) throw new Error('too few args to sprintf');
    if (/[' #]/.test(flags)) throw new Error('unsupported flags: ' + flags);
    if (precision) throw new Error('non-zero precision not supported');

    const arg = args[used];
    used++;
    // verror counts the format as the first argument.
    return formatArg(conversion, arg == null && !strict ? String(arg) : arg, flags, Number(width || 0), used + 1);
  });
};

/** Whether each directive is a `%%`. */
const hasOnlyEscapes = (format: string): boolean =>
  (format.match(DIRECTIVE) ?? []).every((directive) => directive.endsWith('%'));

const formatArg = (conversion: string, arg: unknown, flags: string, width: number, position: number): string => {
  switch (conversion) {
    case 's':
      if (arg == null) throw new Error(`argument ${position}: attempted to print undefined or null as a string`);
      return pad((arg as { toString(): string }).toString(), flags, width);
    case 'd':
    case 'f': {
      const number = conversion === 'd' ? Math.floor(arg as number) : (arg as number);
      return (flags.includes('+') && number > 0 ? '+' : '') + pad(number.toString(), flags, width);
    }
    case 'x':
      return pad((arg as number).toString(16), flags, width);
    case 'j':
      return inspect(arg, width || 10);
    case 'r':
      if (!isError(arg)) throw new Error('invalid type for %r: ' + inspect(arg, 10));
      return listChain(arg).map(formatException).join('\nCaused by: ');
    default:
      throw new Error('unsupported conversion: ' + conversion);
  }
};

const pad = (text: string, flags: string, width: number): string => {
  if (!width) return text;
  const filler = flags.includes('0') ? '0' : ' ';
  return flags.includes('-') ? text.padEnd(width, filler) : text.padStart(width, filler);
};

const formatException = (error: unknown): string => {
  if (!isError(error)) return describe(error);
  return `EXCEPTION: ${readText(read(error, 'constructor'), 'name')}: ${describe(read(error, 'stack'))}`;
};
