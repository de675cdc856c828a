// The strings of a snapshot: masked, truncated, and counted against its size.
import { isOutputKey } from '../read/guesses/body.js';
import { type Masker, NO_MASKER } from '../secrets/masker.js';
import { setOwn } from '../values/define.js';
import type { Context, Message } from './context.js';
import { truncateEnd, truncateStart } from './truncate.js';
import type { Json, JsonObject } from './types.js';

const MAX_NAME_LENGTH = 200;

/** A longer string counts only this much, so that one which the options allow does not displace everything else. */
const MAX_TEXT_SIZE = 10_000;

/** `TypeError: `, or `Error [ERR_CODE]: `. */
const STACK_LABEL = /^([A-Z]\w*|error)( \[\w+\])?: /;

export const measureText = (text: string): number => Math.min(text.length, MAX_TEXT_SIZE);

const SURROGATE = /[\ud800-\udfff]/;

/** Whether a text has a NUL or any surrogate. The final pass leaves whole pairs alone. */
export const mayBeUnstorable = (text: string): boolean => text.includes('\0') || SURROGATE.test(text);

/** Every string and key of a snapshot passes through here. */
export const spendOnText = (context: Context, text: string): string => {
  if (mayBeUnstorable(text)) context.hasUnstorableText = true;
  context.remainingSize -= measureText(text);
  return text;
};

/** Masks and truncates the text under `key`. The output of a child process keeps its end. */
export const limitText = (masker: Masker, text: string, max: number, key: string): string =>
  isOutputKey(key) ? truncateStart(masker, text, max) : truncateEnd(masker, text, max);

/** A key or an error's name. `maxStringLength` does not apply to those. */
export const copyName = (context: Context, name: string): string => {
  const { masker } = context;
  return spendOnText(
    context,
    name.length > MAX_NAME_LENGTH ? truncateEnd(masker, name, MAX_NAME_LENGTH) : masker.key(name),
  );
};

/** Two keys may have become equal by masking, truncating or replacing. Then one is prefixed with its index. */
export const setUnderFreeKey = (target: JsonObject, name: string, value: Json, index: number): void => {
  let key = name;
  while (Object.prototype.hasOwnProperty.call(target, key))
    key = truncateEnd(NO_MASKER, `${index} ${key}`, MAX_NAME_LENGTH);
  setOwn(target, key, value);
};

/** Masks and truncates a stack. `message` is its error's, which is masked already. */
export const limitStack = (masker: Masker, stack: string, max: number, message: Message): string => {
  if (stack.length > max || masker.isKnown(stack)) return truncateEnd(masker, stack, max);
  if (masker === NO_MASKER) return stack;
  // The label is skipped, or a name such as `InvalidToken: ` would look like a secret key.
  const [label = ''] = STACK_LABEL.exec(stack) ?? [];
  const { original } = message;
  const hasMessage = stack.slice(label.length, label.length + original.length) === original;
  const lineBreak = stack.indexOf('\n    at ', label.length + (hasMessage ? original.length : 0));
  const framesStart = lineBreak < 0 ? stack.length : lineBreak;
  const frames = stack.slice(framesStart);

  // Usually only the header can hold a secret, and usually it is the message.
  if (masker.isPlainFrames(frames)) {
    const header = stack.slice(label.length, framesStart);
    const maskedHeader = header === original ? message.masked : masker.text(header);
    const masked = maskedHeader === header ? stack : label + maskedHeader + frames;
    if (masked.length <= max) return masked;
  }
  return label + truncateEnd(masker, stack.slice(label.length), max - label.length);
};
