// What the rules for text share.
import type { KeyTest } from './keys.js';

/** What a rule knows of the output that it masks for. */
export interface Secrets {
  readonly isSecret: KeyTest;
  /** Whether the user has named this key. Then nothing under it is harmless. */
  readonly isListed: KeyTest;
  /** A secret key has a match of this in it. */
  readonly keyword: RegExp;
  /** Notes a value that is to be masked wherever else the output repeats it. */
  remember(value: unknown): void;
}

/** The match of a sticky or a global pattern, from `index` on. */
export const matchFrom = (pattern: RegExp, text: string, index: number): RegExpExecArray | null => {
  pattern.lastIndex = index;
  return pattern.exec(text);
};

/** The text that a sticky pattern matches at `index`, or `''`. */
export const textAt = (pattern: RegExp, text: string, index: number): string =>
  matchFrom(pattern, text, index)?.[0] ?? '';

/** Rules look no further than this around what they found, which keeps their time linear. */
const NEAR = 150;

export const textBefore = (text: string, index: number): string => text.slice(Math.max(index - NEAR, 0), index);

export const textAfter = (text: string, index: number): string => text.slice(index, index + NEAR);

/** Whether a word of the text is a secret key. */
export const namesSecret = (text: string, { isSecret }: Secrets): boolean => text.split(/[^\w-]+/).some(isSecret);
