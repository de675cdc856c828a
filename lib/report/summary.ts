// What a report says about one value, apart from its frames: masked and bounded, but not yet escaped.
import { copy } from '../serialize/copy.js';
import type { Job } from '../serialize/job.js';
import { copyOwn } from '../serialize/own.js';
import { clip } from '../values/describe.js';
import { type Bag, isArray, isObject, isString, keysOf, read, readText } from '../values/read.js';

export interface Summary {
  name: string;
  message: string;
  /** `key: value` for each field, and for each key of `info`. */
  facts: string[];
}

export const summarize = (job: Job, value: unknown, withFields: boolean): Summary => {
  job.path = [value];
  const data = isObject(value) ? copyOwn(job, value, 0) : copy(job, value === undefined ? 'undefined' : value, 0);
  if (!isObject(data) || !isString(data.message)) return { name: '', message: show(data), facts: [] };

  let { message } = data;
  const { issues, info } = data;
  // A validator's message is often the JSON of its issues.
  const showsIssues = isArray(issues) && /^\[\s*\{/.test(message);
  if (showsIssues) message = ['invalid input', ...issues.map(showIssue)].join('\n');

  // What an HTTP client got back is often the real reason. axios and got keep it on a response that knows its request.
  const response = read(value, 'response');
  const body = read(response, 'request') && (read(response, 'data') || read(response, 'body'));
  if (body) data.body = copy(job, body, 0);

  const facts: string[] = [];
  const add = (source: Bag, key: string): void => {
    const text = show(source[key]);
    if (text !== '{}') facts.push(`${key}: ${clip(text)}`);
  };
  for (const key of withFields ? keysOf(data) : []) {
    if (key === 'info' && isObject(info)) for (const fact of keysOf(info)) add(info, fact);
    else if (key !== 'name' && key !== 'message' && key !== 'hint' && !(showsIssues && key === 'issues'))
      add(data, key);
  }
  return { name: readText(data, 'name'), message, facts };
};

const show = (data: unknown): string => {
  if (!isObject(data)) return data === '' ? '""' : String(data);
  // Of a request's settings only the method and the URL matter.
  const { method, url } = data;
  if (isString(method) && isString(url) && data.headers && !data.status)
    return `${method.toUpperCase()} ${readText(data, 'baseURL')}${url}`;
  return JSON.stringify(data);
};

/** An issue of zod, or of any Standard Schema. */
const showIssue = (issue: unknown): string => {
  const path = read(issue, 'path');
  return (isArray(path) && path.length ? path.map(show).join('.') + ': ' : '') + show(read(issue, 'message') || issue);
};
