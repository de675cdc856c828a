// One link of a chain as data, without its own links: name, message, stack and fields.
import { isLinkKey, verrorInfoOf } from '../chain/links.js';
import { describe } from '../values/describe.js';
import { isError } from '../values/is-error.js';
import { type Bag, isArray, isObject, isString, keysOf, read } from '../values/read.js';
import { hasOnlyPlainFrames } from '../values/secrets.js';
import { copyFields, copyForm, jsonOf, MAX_KEY_LENGTH } from './copy.js';
import { formOf } from './forms.js';
import type { Job } from './job.js';
import { copyText } from './text.js';

/**
 * The job that is waiting for an error's `toJSON`, and only for that long. Nothing else can tell `serializeError` that
 * it was called from there, short of marking the error.
 */
export let waiting: Job | undefined;

/** The fields are those of `source`: by default what stands for the value, or else the value itself. */
export const copyOwn = (job: Job, value: Bag, depth: number, source?: unknown): unknown => {
  const parts = partsOf(value);
  const { name, message, stack, toJSON } = parts;
  const isErrorLike = isString(message) || isError(value);
  source ||= (!isErrorLike && formOf(value)) || (toJSON ? askJson(job, value) : value);
  if (!isErrorLike && (!isObject(source) || isArray(source))) return copyForm(job, source, depth);

  const data: Bag = {};
  job.budget -= 48;
  if (isErrorLike) {
    if (isString(name) || isError(value)) data.name = copyText(job, isString(name) ? name : 'Error', MAX_KEY_LENGTH);
    data.message = copyText(job, isString(message) ? message : describe(message || ''));
    if (job.stack && isString(stack))
      data.stack = copyText(job, stack, undefined, job.isSecret ? maskingStart(stack, data) : 0);
  }
  if (!isObject(source)) return data;

  // `code` may be inherited or hidden, and zod hides its `issues`.
  const { code, issues } = source === value ? parts : partsOf(source);
  const keys = code === undefined ? [] : ['code'];
  for (const key of keysOf(source)) {
    const isWritten =
      key === 'code' ||
      (isErrorLike && (key === 'message' || key === 'stack' || (key === 'name' && data.name !== undefined)));
    if (!isWritten && !isLinkKey(value, key)) keys.push(key);
  }
  if (issues && !keys.includes('issues')) keys.push('issues');
  copyFields(job, source, keys, data, depth);

  const info = verrorInfoOf(source);
  return info && !data.info && keysOf(info).length ? copyFields(job, { info }, ['info'], data, depth) : data;
};

const askJson = (job: Job, value: Bag): unknown => {
  const outer = waiting;
  waiting = job;
  const json = jsonOf(value);
  waiting = outer;
  return json;
};

/** Where a stack may start to hold secrets. Its name is no key, even if it is `InvalidToken`. */
const maskingStart = (stack: string, data: Bag): number => {
  const { name = '', message } = data as { name?: string; message: string };
  const end = name.length + 2 + message.length;
  if (stack.slice(0, name.length) !== name) return 0;
  // If the masked message is found in the header, then that has no secret.
  return stack.slice(name.length + 2, end) === message && hasOnlyPlainFrames(stack, end) ? stack.length : name.length;
};

/** Reading fixed keys together is several times faster than `read`, which is needed only if a getter throws. */
const partsOf = (value: Bag): Bag => {
  try {
    const { name, message, stack, toJSON, code, issues } = value;
    return { name, message, stack, toJSON, code, issues };
  } catch {
    return partsOf(new Proxy({}, { get: (_, key) => read(value, key) }));
  }
};
