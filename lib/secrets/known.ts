// Masks the values of the `secrets` option wherever they appear in text.
import { listEncodings } from './encodings.js';
import { REDACTED } from './keys.js';

/** Shorter values would match ordinary text by chance. */
export const MIN_LENGTH = 6;

/** A rolling hash of the last six characters: older ones are shifted out. */
const rollHash = (hash: number, text: string, index: number): number => ((hash << 3) ^ text.charCodeAt(index)) & 0xffff;

/** Replaces all but letters and digits with `x`, so that no rule matches only a part of the text. */
const toSingleWord = (text: string): string => text.replace(/[^A-Za-z\d]/g, 'x');

/** Finds every encoding of every value in one pass over the text, by the hash of its first six characters. */
export class KnownValues {
  private readonly formsByHash = new Map<number, string[]>();
  /** The keys of `formsByHash`, as a table that is faster to check. */
  private readonly hasHash = new Uint8Array(0x10000);

  constructor(values: string[]) {
    const forms = values.flatMap(listEncodings).filter((form) => form.length >= MIN_LENGTH && !REDACTED.includes(form));
    for (const form of new Set([...forms, ...forms.map(toSingleWord)])) {
      let hash = 0;
      for (let index = 0; index < MIN_LENGTH; index++) hash = rollHash(hash, form, index);
      this.hasHash[hash] = 1;
      this.formsByHash.set(hash, [...(this.formsByHash.get(hash) ?? []), form]);
    }
  }

  mask(text: string): string {
    return replaceEach(text, this.findMatches(text), () => REDACTED);
  }

  /**
   * Masks the known values and what `maskByRules` finds. Masking values first could hide a key, or part of a longer
   * secret, from the rules. Running the rules first could break up a value. So the rules see each value as one word.
   */
  maskWith(text: string, maskByRules: (text: string) => string): string {
    const matches = this.findMatches(text);
    if (!matches.length) return maskByRules(text);
    const withWords = replaceEach(text, matches, (found, isWhole) => (isWhole ? toSingleWord(found) : REDACTED));
    return this.mask(maskByRules(withWords));
  }

  private findMatches(text: string): Match[] {
    const { hasHash, formsByHash } = this;
    const matches: Match[] = [];
    let hash = 0;
    for (let index = 0; index < text.length; index++) {
      hash = rollHash(hash, text, index);
      if (hasHash[hash] === 0 || index < MIN_LENGTH - 1) continue;
      const start = index + 1 - MIN_LENGTH;
      for (const form of formsByHash.get(hash) as string[])
        addMatch(matches, start, measureMatch(text, start, form), form);
    }
    return matches;
  }
}

/** The range of a known value in the text. `isWhole` is false if the value was truncated there. */
interface Match {
  readonly start: number;
  end: number;
  isWhole: boolean;
}

/** Adds a match, merging it into the previous one if they overlap. */
const addMatch = (matches: Match[], start: number, length: number, form: string): void => {
  if (!length) return;
  const match = { start, end: start + length, isWhole: length === form.length };
  const last = matches[matches.length - 1];
  if (!last || start >= last.end) matches.push(match);
  else if (match.end > last.end) {
    last.end = match.end;
    last.isWhole &&= match.isWhole;
  }
};

const replaceEach = (text: string, matches: Match[], replace: (part: string, isWhole: boolean) => string): string => {
  let replaced = '';
  let copied = 0;
  for (const { start, end, isWhole } of matches) {
    replaced += text.slice(copied, start) + replace(text.slice(start, end), isWhole);
    copied = end;
  }
  return replaced + text.slice(copied);
};

/** The length of the match at `start`: all of `form`, a prefix of it if an ellipsis follows, or 0. */
const measureMatch = (text: string, start: number, form: string): number => {
  if (text.startsWith(form, start)) return form.length;
  let length = 0;
  while (text[start + length] === form[length]) length++;
  // The value's next characters may be dots too, so the match may have run into the `...`.
  const isTruncated =
    text.slice(Math.max(start + length - 2, 0), start + length + 3).includes('...') || text[start + length] === '…';
  return length >= MIN_LENGTH && isTruncated ? length : 0;
};
