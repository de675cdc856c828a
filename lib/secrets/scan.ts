// Types and helpers that the masking rules share.
import type { DiscoveredValues } from './discovered.js';
import type { KeyTest } from './keys.js';

/** The settings and state that rules get while one output is masked. */
export interface Secrets {
  readonly isSecret: KeyTest;
  /** Whether the user listed this key in `redact`. Its value is then masked without false-positive checks. */
  readonly isListed: KeyTest;
  /** Whether the user listed this key in `keep`. */
  readonly isKept: KeyTest;
  /** Whether the user listed this key in `omit`. */
  readonly isOmitted: KeyTest;
  /** A prefilter that every secret key matches. */
  readonly keyword: RegExp;
  readonly discovered: DiscoveredValues;
}

/** The match of a sticky or a global pattern, from `index` on. */
export const matchFrom = (pattern: RegExp, text: string, index: number): RegExpExecArray | null => {
  pattern.lastIndex = index;
  return pattern.exec(text);
};

/** The text that a sticky pattern matches at `index`, or `''`. */
export const textAt = (pattern: RegExp, text: string, index: number): string =>
  matchFrom(pattern, text, index)?.[0] ?? '';

/** Rules see only this many characters on each side of a match, which keeps their time linear. */
const WINDOW = 150;

export const textBefore = (text: string, index: number): string => text.slice(Math.max(index - WINDOW, 0), index);

export const textAfter = (text: string, index: number): string => text.slice(index, index + WINDOW);

/** Whether a word of the text is a secret key. */
export const mentionsSecretKey = (text: string, { isSecret }: Secrets): boolean => text.split(/[^\w-]+/).some(isSecret);
