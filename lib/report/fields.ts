// The fields of one error, as a report shows them.
import { memberKeysOf } from '../chain/links.js';
import { copy, isArray } from '../serialize/copy.js';
import type { Job } from '../serialize/job.js';
import { copyErrorFields, fieldSourceOf } from '../serialize/serialize-error.js';
import { clip, headerOf } from '../values/describe.js';
import { type Bag, isObject, isString, keysOf, read, readText } from '../values/read.js';

/** The fields as masked data, with those of `info` among them. */
export function fieldsOf(job: Job, error: Bag, isGroup: boolean): Bag {
  const shownElsewhere = ['name', 'message', 'stack', 'hint', ...(isGroup ? memberKeysOf(error) : [])];
  job.path = [error];
  const fields = copyErrorFields(job, error, fieldSourceOf(job, error), {}, 0, (key) => shownElsewhere.includes(key));

  // What an HTTP client got back is often the real reason.
  const response = read(error, 'response');
  const body = read(response, 'data') || (read(response, 'statusCode') && read(response, 'body'));
  if (body && !fields.response) fields.body = copy(job, body, 0);

  const { info, ...others } = fields;
  return isObject(info) && !isArray(info) && !keysOf(info).some((key) => key in others)
    ? { ...others, ...info }
    : fields;
}

/** `key: value` for each field that says something. */
export function showFields(fields: Bag): string[] {
  return Object.entries(fields)
    .map(([key, value]) => `${key}: ${clip(isString(value) && value ? value : showValue(value))}`)
    .filter((text) => !text.endsWith(': {}'));
}

function showValue(value: unknown): string {
  // Of a request's settings only the method and the URL matter, and of an error in a field only its header.
  if (readText(value, 'url') && readText(value, 'method') && read(value, 'headers')) {
    return `${readText(value, 'method').toUpperCase()} ${readText(value, 'baseURL')}${readText(value, 'url')}`;
  }
  return readText(value, 'stack') ? headerOf(value) : JSON.stringify(value);
}

/** A validator's issues (zod, or any Standard Schema), one to a line. */
export function showIssues(issues: unknown[]): string[] {
  return issues.map((issue) => {
    const path = read(issue, 'path');
    const place =
      isArray(path) && path.length
        ? path.map((part) => (isString(part) ? part : JSON.stringify(part))).join('.') + ': '
        : '';
    return place + (readText(issue, 'message') || JSON.stringify(issue));
  });
}
