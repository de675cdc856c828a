// The fields of an error, as a report shows them.
import { bodyOf, isOutputKey } from '../shapes/body.js';
import { clip } from '../shapes/describe.js';
import { linkedKeysOf } from '../shapes/fields.js';
import { requestLineOf } from '../shapes/forms.js';
import type { Reading } from '../shapes/reading.js';
import { type Bag, isObject } from '../values/read.js';

/** What another program answered is often the real reason, so it gets more room than other fields. */
const MAX_ANSWER_LENGTH = 1000;
const ANSWER_KEY = /body|^(response|data|error)$/i;

/** `key: value` for each field of `data`, which is the copy of `error`, and for each key of its `info`. */
export const factsOf = (error: unknown, data: Bag, { issues }: Reading): string[] => {
  const fields = new Map(Object.entries(data));
  // These are shown in other places of the report.
  for (const key of ['name', 'message', 'hint', issues.key ?? '', ...linkedKeysOf(error)]) fields.delete(key);

  // A response that is plain data has its body inside, where a cut would take it.
  const body = bodyOf(data);
  if (body !== undefined) fields.set('response', body);

  return [...fields]
    .flatMap(([key, value]) => (key === 'info' && isObject(value) ? Object.entries(value) : [[key, value] as const]))
    .filter(([, value]) => show(value) !== '{}')
    .map(([key, value]) => `${key}: ${shorten(key, show(value))}`);
};

const shorten = (key: string, text: string): string => {
  if (!isOutputKey(key)) return clip(text, ANSWER_KEY.test(key) ? MAX_ANSWER_LENGTH : undefined);
  return text.length > MAX_ANSWER_LENGTH ? '...' + text.slice(-MAX_ANSWER_LENGTH) : text.trimEnd();
};

export const show = (data: unknown): string => {
  if (isObject(data)) return requestLineOf(data) ?? JSON.stringify(data);
  return data === '' ? '""' : String(data);
};
