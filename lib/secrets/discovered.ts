// Values that masking finds to be secret in one place, and that the error may repeat in others.
import { isString } from '../values/read.js';
import { escapeJson } from './encodings.js';
import { REDACTED } from './keys.js';

/** A shorter value could occur anywhere by chance. */
const MIN_LENGTH = 5;
const MAX_VALUES = 10_000;

export class DiscoveredValues {
  readonly values: Set<string> = new Set();
  /** For each value that is not certain to be secret: whether it is known to be in an ordinary column. */
  private readonly isOrdinary = new Map<string, boolean>();

  /** Adds a value that is secret, such as a password that a validator rejected. */
  add(value: unknown): void {
    const text = toText(value);
    if (text.length < MIN_LENGTH || isGenericWord(text) || this.values.size >= MAX_VALUES) return;
    this.values.add(text).add(escapeJson(text));
    this.isOrdinary.delete(text);
  }

  /** Adds a value that is bound to a statement with a secret column. It is not known which of those is the secret. */
  addBound(value: unknown): void {
    const text = toText(value);
    if (this.values.has(text) || this.isOrdinary.get(text)) return;
    this.add(text);
    this.isOrdinary.set(text, false);
  }

  /** The database has named an ordinary column for this value, as in `Key (email)=(a@b.test)`. */
  markOrdinary(text: string): void {
    if (this.isOrdinary.has(text)) this.values.delete(text);
    this.isOrdinary.set(text, true);
  }
}

const toText = (value: unknown): string => (isString(value) || typeof value === 'number' ? String(value) : '');

/** Masking the word `password` everywhere would reveal what the password is. */
const isGenericWord = (text: string): boolean =>
  text.includes(REDACTED) || REDACTED.includes(text) || /^(password|secret|token)$/i.test(text);
