// Masks the values and the RegExps of the `secrets` option wherever they appear in text.
import { listEncodings } from './encodings.js';
import { REDACTED } from './keys.js';
import { HASHED_LENGTH, type Match, Matcher, replaceMatches } from './matcher.js';

/** Shorter values would match ordinary text by chance. */
export const MIN_LENGTH = 6;

/** An ellipsis, and a quote if one follows: `..."Lm9Qw4zR"`. */
const BEFORE_FRAGMENT = /(?:\.\.\.|…)["'`]?/g;

export const maskMatches = (text: string, matches: Match[]): string =>
  matches.length ? replaceMatches(text, matches, () => REDACTED) : text;

export class KnownSecrets {
  private readonly matcher: Matcher;
  private readonly patterns: RegExp[];
  /** Every six characters in a row of the values. It is built when a text first has an ellipsis. */
  private fragments: Set<string> | undefined;

  constructor(
    private readonly values: string[],
    patterns: RegExp[],
  ) {
    const forms = [...new Set(values)].flatMap(listEncodings);
    this.matcher = new Matcher(new Set(forms.filter((form) => form.length >= MIN_LENGTH && !REDACTED.includes(form))));
    this.patterns = patterns.map(({ source, flags }) => new RegExp(source, flags.replace(/[gy]/g, '') + 'g'));
  }

  mask(text: string): string {
    return maskMatches(text, this.find(text));
  }

  /**
   * Masks the known secrets and what `maskByRules` finds. Masking secrets first could hide a key, or part of a longer
   * secret, from the rules. Running the rules first could break a secret up. So the rules see each one as a single word.
   */
  maskWith(text: string, maskByRules: (text: string) => string): string {
    const matches = this.find(text);
    if (!matches.length) return maskByRules(text);
    const words = new Set<string>();
    const withWords = replaceMatches(text, matches, (found, isWhole) => {
      if (!isWhole || found.length < HASHED_LENGTH) return REDACTED;
      const word = found.replace(/[^A-Za-z\d]/g, 'x');
      words.add(word);
      return word;
    });
    const masked = maskByRules(withWords);
    return masked === withWords ? this.mask(text) : maskMatches(masked, new Matcher(words).find(masked));
  }

  private find(text: string): Match[] {
    const matches = this.matcher.find(text);
    const addMatch = (start: number, end: number): void => {
      const isInsideMask = text.slice(Math.max(end - REDACTED.length, 0), start + REDACTED.length).includes(REDACTED);
      if (end > start && !isInsideMask) matches.push({ start, end, isWhole: true });
    };
    for (const pattern of this.patterns) {
      forEachMatch(text, pattern, addMatch);
      // In JSON text, the letter of `\n` would join the next word. Two spaces keep the positions.
      if (text.includes('\\')) forEachMatch(text.replace(/\\[nrt]/g, '  '), pattern, addMatch);
    }
    // A library may quote only the end or the middle of a value.
    if (text.includes('...') || text.includes('…')) {
      const fragments = (this.fragments ??= new Set(this.values.flatMap(listFragments)));
      let next = 0;
      forEachMatch(text, BEFORE_FRAGMENT, (_, start) => {
        if (start < next) return;
        for (next = start; fragments.has(text.slice(next, next + MIN_LENGTH));) next++;
        const end = next - 1 + MIN_LENGTH;
        // In `Retrying...connection lost`, a plain word is not a quote.
        const isWord = /[.…]/.test(text.charAt(start - 1)) && /^[a-z]+$/.test(text.slice(start + 1, end));
        if (next > start && !isWord) matches.push({ start, end, isWhole: false });
      });
    }
    return matches;
  }
}

const listFragments = (value: string): string[] =>
  Array.from({ length: value.length - MIN_LENGTH + 1 }, (_, index) => value.slice(index, index + MIN_LENGTH));

/** `replace` steps past an empty match, and leaves no state in the pattern. */
const forEachMatch = (text: string, pattern: RegExp, visit: (start: number, end: number) => void): void => {
  text.replace(pattern, (match, ...rest: unknown[]) => {
    const start = rest.find((item) => typeof item === 'number') as number;
    visit(start, start + match.length);
    return match;
  });
};
