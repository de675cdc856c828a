// Errors whose texts and keys have NULs, surrogate pairs and halves of pairs, with options that cut those texts.
import { inspect } from 'node:util';
import fc from 'fast-check';
import { bare, hide } from './errors.mjs';

const unit = fc.constantFrom('a', ' ', '😀', '😀', '\0', '\ud83d', '\ude00', '\ufffd', '\u2400', 'token=');
const short = fc.string({ unit, maxLength: 6 });
const text = fc.oneof(
  { arbitrary: short, weight: 5 },
  fc.tuple(short, fc.constantFrom(99, 100, 5000)).map(([start, count]) => start + '😀'.repeat(count)),
);

const { error } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    short.map(Symbol),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(text, tie('value'), { maxKeys: 4 }),
    fc.array(fc.tuple(text, text), { maxLength: 3 }).map((entries) => new Map(entries)),
    tie('error'),
  ),
  error: fc
    .tuple(
      text,
      fc.dictionary(text, text, { maxKeys: 3 }),
      fc.record(
        { name: text, code: text, stderr: text, info: tie('value'), cause: tie('value') },
        { requiredKeys: [] },
      ),
    )
    .map(([message, fields, known]) => {
      const made = bare(message, { ...fields, ...known });
      return hide(made, fc.toStringMethod, () => inspect(made, { depth: 9, maxStringLength: 30 }));
    }),
}));

export const awkwardError = error;

export const awkwardOptions = fc.record(
  { redact: fc.boolean(), maxStringLength: fc.integer({ min: 1, max: 12 }) },
  { requiredKeys: [] },
);
