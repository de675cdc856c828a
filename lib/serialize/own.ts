// One link of a chain as data, without its own links: name, message, stack and fields.
import { messageOf } from '../shapes/describe.js';
import { eventFieldsOf } from '../shapes/events.js';
import { fieldsOf, jsonCauseOf } from '../shapes/fields.js';
import { formOf } from '../shapes/forms.js';
import { nameOf } from '../shapes/name.js';
import { isError, isErrorLike } from '../values/is-error.js';
import { marker } from '../values/marker.js';
import { type Bag, isArray, isObject, isString, read } from '../values/read.js';
import { copyFields, copyForm } from './copy.js';
import type { Job } from './job.js';
import { copyName, copyStack, copyText } from './text.js';
import { askJson } from './to-json.js';

/** What an error costs beside its texts: about its keys. */
const ERROR_COST = 48;

/** What gives the fields of a value: the form that stands for it, the result of its `toJSON`, or the value itself. */
const sourceOf = (job: Job, value: Bag): unknown => {
  const form = isErrorLike(value) ? eventFieldsOf(value) : formOf(value);
  return form ?? askJson(job, value);
};

export interface OwnCopy {
  readonly data: unknown;
  /** A cause that only the value's `toJSON` gives. */
  readonly jsonCause?: unknown;
}

export const copyOwn = (job: Job, value: Bag, depth: number): OwnCopy => {
  const source = sourceOf(job, value);
  return { data: copyWithFields(job, value, source, depth), jsonCause: jsonCauseOf(value, source) };
};

/** A `toJSON` can invent causes for ever. Past the limits, a marker takes the place of the next one. */
export const furtherCause = (jsonCause: unknown, isOverLimit: boolean): unknown =>
  isOverLimit && isObject(jsonCause) ? marker(1, 'errors') : jsonCause;

/** Copies `value` with the fields of `source`. */
export const copyWithFields = (job: Job, value: Bag, source: unknown, depth: number): unknown => {
  const hasHead = isErrorLike(value);
  if (!hasHead && (!isObject(source) || isArray(source))) return copyForm(job, source, depth);

  job.budget.spend(ERROR_COST);
  const data = hasHead ? copyHead(job, value) : {};
  if (!isObject(source)) return data;

  const fields = fieldsOf(value, source);
  if (hasHead) for (const key of ['stack', ...Object.keys(data)]) fields.delete(key);
  const holder = { get: (key: string) => fields.get(key), key: '', parent: undefined };
  return copyFields(job, [...fields.keys()], holder, data, depth);
};

/** The name, the message and the stack. */
const copyHead = (job: Job, error: Bag): Bag => {
  const data: Bag = {};
  const name = read(error, 'name');
  if (isString(name)) data.name = copyName(job, nameOf(error));
  else if (isError(error)) data.name = 'Error';
  const message = messageOf(error);
  const messageCopy = copyText(job, message);
  data.message = messageCopy;

  const stack = job.options.stack === false ? undefined : read(error, 'stack');
  if (isString(stack)) data.stack = copyStack(job, stack, message, messageCopy);
  return data;
};
