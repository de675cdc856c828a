// What a report says about one value, apart from its frames: masked and bounded, but not yet escaped.
import type { Copier } from '../serialize/copier.js';
import { bodyOf } from '../shapes/body.js';
import { clip } from '../shapes/describe.js';
import { requestLineOf } from '../shapes/forms.js';
import { issuesInMessage } from '../shapes/issues.js';
import { type Bag, isArray, isObject, isString, read, readText } from '../values/read.js';

export interface Summary {
  name: string;
  message: string;
  /** `key: value` for each field, and for each key of `info`. */
  facts: string[];
}

export const summarize = (copier: Copier, value: unknown, withFields: boolean): Summary => {
  const data = copier.own(value === undefined ? 'undefined' : value);
  if (!isObject(data) || !isString(data.message)) return { name: '', message: show(data), facts: [] };

  const issues = issuesInMessage(data.message, data);
  const message = issues ? ['invalid input', ...issues.map(showIssue)].join('\n') : data.message;
  if (issues) delete data.issues;
  const body = bodyOf(value);
  if (body) data.body = copier.value(body);
  return { name: readText(data, 'name'), message, facts: withFields ? factsOf(data) : [] };
};

const factsOf = (data: Bag): string[] =>
  Object.entries(data)
    .filter(([key]) => !['name', 'message', 'hint'].includes(key))
    .flatMap(([key, value]) => (key === 'info' && isObject(value) ? Object.entries(value) : [[key, value] as const]))
    .filter(([, value]) => show(value) !== '{}')
    .map(([key, value]) => `${key}: ${clip(show(value))}`);

const show = (data: unknown): string => {
  if (isObject(data)) return requestLineOf(data) ?? JSON.stringify(data);
  return data === '' ? '""' : String(data);
};

/** An issue of zod, or of any Standard Schema. */
const showIssue = (issue: unknown): string => {
  const path = read(issue, 'path');
  const message = show(read(issue, 'message') || issue);
  return isArray(path) && path.length ? `${path.map(show).join('.')}: ${message}` : message;
};
