// One link of a chain as data, without its own links: name, message, stack and fields.
import { readMessage } from '../read/describe.js';
import { type Fields, fieldsOf, jsonCauseOf } from '../read/fields.js';
import { eventFieldsOf, isEvent } from '../read/guesses/live-objects.js';
import { hasMessage, isError, isErrorLike } from '../read/is-error.js';
import { readName } from '../read/name.js';
import { formOf, jsonOf } from '../read/substitutes.js';
import { omittedMarker } from '../values/marker.js';
import { isArray, isObject, isString, read, type UnknownObject } from '../values/read.js';
import { copyField, copyForm, hasRoom, keptKeys, paidMarker, putField } from './copy.js';
import { type Job, pay } from './job.js';
import { copyName, copyStack, copyText } from './text.js';

/** What an error costs beside its texts: about its keys. */
const ERROR_COST = 48;

/** An error's `toJSON` may call `serializeError`, which must go on with the job that asked. Nothing else can tell it. */
let waiting: Job | undefined;

export const waitingJob = (): Job | undefined => waiting;

/** What gives the fields of a value: the form that stands for it, the result of its `toJSON`, or the value itself. */
export const sourceOf = (job: Job, value: UnknownObject): unknown => {
  const form = !isError(value) && (hasMessage(value) ? isEvent(value) && eventFieldsOf(value) : formOf(value));
  if (form) return form;
  const outer = waiting;
  waiting = job;
  const json = jsonOf(value);
  waiting = outer;
  return json;
};

/** A cause that only `toJSON` gives. It can invent those for ever, so past the limits a marker takes its place. */
export const furtherCause = (value: UnknownObject, source: unknown, isOverLimit: boolean): unknown => {
  const cause = jsonCauseOf(value, source);
  return isOverLimit && isObject(cause) ? omittedMarker(1, 'errors') : cause;
};

/** Copies `value` with the fields of `source`. */
export const copyOwn = (job: Job, value: UnknownObject, source: unknown, depth: number): unknown => {
  const hasHead = isErrorLike(value);
  if (!hasHead && (!isObject(source) || isArray(source))) return inOwnRoom(job, () => copyForm(job, source, depth));

  pay(job, ERROR_COST);
  const data = hasHead ? copyHead(job, value) : {};
  return isObject(source) ? copyFields(job, fieldsOf(value, source), source, data, depth) : data;
};

/** The name, the message and the stack. */
const copyHead = (job: Job, error: UnknownObject): UnknownObject => {
  const data: UnknownObject = {};
  const name = read(error, 'name');
  if (isString(name)) data.name = copyName(job, readName(error));
  else if (isError(error)) data.name = 'Error';
  const message = readMessage(error);
  const messageCopy = copyText(job, message);
  data.message = messageCopy;

  const stack = job.options.stack === false ? undefined : read(error, 'stack');
  if (isString(stack)) data.stack = copyStack(job, stack, message, messageCopy);
  return data;
};

const copyFields = (
  job: Job,
  fields: Fields,
  source: UnknownObject,
  data: UnknownObject,
  depth: number,
): UnknownObject => {
  const holder = { value: source, key: '', parent: undefined };
  const keys = keptKeys(job, [...fields.keys()]);
  for (const [index, key] of keys.entries()) {
    // An error's `code` is worth keeping under any limit.
    if (key !== 'code' && !(job.room && hasRoom(job, index))) {
      data['...'] = paidMarker(job, keys.length - index, 'keys', fields.get('...'));
      break;
    }
    const field = inOwnRoom(job, () => copyField(job, key, fields.get(key), holder, depth));
    putField(job, data, key, field);
  }
  return data;
};

/** Gives one field all the room that a field has. What is written between fields is limited by the output alone. */
export const inOwnRoom = <T>({ left, room }: Job, write: () => T): T => {
  left.field = room;
  const result = write();
  left.field = Infinity;
  return result;
};
