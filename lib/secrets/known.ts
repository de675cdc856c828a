// The secrets that the program knows, which are masked by value.
import { formsOf } from './forms.js';
import { REDACTED } from './keys.js';

/** A shorter value would be found in ordinary text. */
export const MIN_LENGTH = 6;

/** A hash of the last six characters: each is shifted out of it by the six after it. */
const roll = (hash: number, text: string, index: number): number => ((hash << 3) ^ text.charCodeAt(index)) & 0xffff;

/** A text as one word of the same length, of which no pattern takes a part. */
const asWord = (text: string): string => text.replace(/[^A-Za-z\d]/g, 'x');

/** Finds all forms of all values in one pass over a text, by the hash of their first six characters. */
export class KnownValues {
  private readonly formsByHash = new Map<number, string[]>();
  /** The same keys, where they are quicker to ask for. */
  private readonly hasHash = new Uint8Array(0x10000);

  constructor(values: string[]) {
    const forms = values.flatMap(formsOf).filter((form) => form.length >= MIN_LENGTH && !REDACTED.includes(form));
    for (const form of new Set([...forms, ...forms.map(asWord)])) {
      let hash = 0;
      for (let index = 0; index < MIN_LENGTH; index++) hash = roll(hash, form, index);
      this.hasHash[hash] = 1;
      this.formsByHash.set(hash, [...(this.formsByHash.get(hash) ?? []), form]);
    }
  }

  mask(text: string): string {
    return replaceAt(text, this.placesIn(text), () => REDACTED);
  }

  /**
   * Masks the values, and all that `maskByRules` would. Masked first, a value could hide a key or a part of a longer
   * secret from the rules. Masked last, it could have lost a part to them. So the rules see each as one word.
   */
  maskWith(text: string, maskByRules: (text: string) => string): string {
    const places = this.placesIn(text);
    if (!places.length) return maskByRules(text);
    const withWords = replaceAt(text, places, (found, isWhole) => (isWhole ? asWord(found) : REDACTED));
    return this.mask(maskByRules(withWords));
  }

  private placesIn(text: string): Place[] {
    const { hasHash, formsByHash } = this;
    const places: Place[] = [];
    let hash = 0;
    for (let index = 0; index < text.length; index++) {
      hash = roll(hash, text, index);
      if (hasHash[hash] === 0 || index < MIN_LENGTH - 1) continue;
      const start = index + 1 - MIN_LENGTH;
      for (const form of formsByHash.get(hash) as string[])
        addPlace(places, start, matchedLength(text, start, form), form);
    }
    return places;
  }
}

/** Where values stand in a text. It is not whole if somebody has cut one of them. */
interface Place {
  readonly start: number;
  end: number;
  isWhole: boolean;
}

/** Values that overlap share one place. */
const addPlace = (places: Place[], start: number, length: number, form: string): void => {
  if (!length) return;
  const place = { start, end: start + length, isWhole: length === form.length };
  const last = places[places.length - 1];
  if (!last || start >= last.end) places.push(place);
  else if (place.end > last.end) {
    last.end = place.end;
    last.isWhole &&= place.isWhole;
  }
};

const replaceAt = (text: string, places: Place[], replacement: (found: string, isWhole: boolean) => string): string => {
  let replaced = '';
  let copied = 0;
  for (const { start, end, isWhole } of places) {
    replaced += text.slice(copied, start) + replacement(text.slice(start, end), isWhole);
    copied = end;
  }
  return replaced + text.slice(copied);
};

/** How much of a form stands at `start`: all of it, its beginning if somebody has cut the text there, or nothing. */
const matchedLength = (text: string, start: number, form: string): number => {
  if (text.startsWith(form, start)) return form.length;
  let length = 0;
  while (text[start + length] === form[length]) length++;
  // The value may go on with a dot, as the mark of a cut does.
  const isCut =
    text.slice(Math.max(start + length - 2, 0), start + length + 3).includes('...') || text[start + length] === '…';
  return length >= MIN_LENGTH && isCut ? length : 0;
};
