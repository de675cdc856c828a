// Copies one error of a chain, without its links: first its header, and at the end the fields that did fit.
import { maskedObjects, readMessage } from '../read/describe.js';
import { listSourceKeys } from '../read/field-sources.js';
import { readFields } from '../read/fields.js';
import { findErrorsInField, MAX_SEARCHED } from '../read/guesses/inner-errors.js';
import { isError, isErrorInField, isErrorLike } from '../read/is-error.js';
import { groupEach } from '../read/merge-members.js';
import { readName } from '../read/name.js';
import { REDACTED } from '../secrets/keys.js';
import { omittedMarker, parseOmittedCount } from '../values/marker.js';
import {
  arrayLength,
  firstItems,
  isArray,
  isObject,
  isString,
  read,
  readText,
  type UnknownObject,
} from '../values/read.js';
import { type Context, createFieldCopy, type ErrorCopy, type FieldCopy, getLimits, type Parent } from './context.js';
import { copyPrimitive, listCopiedKeys, OMITTED_KEY } from './shallow-copy.js';
import { copyName, setUnderFreeKey, spendOnText } from './text.js';
import { truncateEnd } from './truncate.js';
import type { Json } from './types.js';

/** What an error adds to the size beside its texts: roughly its keys. */
const ERROR_SIZE = 48;

/** Copies the name, the message and the code, and queues the stack and the other fields. */
export const copyErrorHeader = (context: Context, value: UnknownObject, parent: Parent): ErrorCopy => {
  const error: ErrorCopy = { original: value, data: {}, fields: [], links: {}, omittedFields: 0 };
  context.errors.push(error);
  context.remainingSize -= ERROR_SIZE;
  if (isErrorLike(value)) copyNameAndMessage(context, value, parent, error);
  else maskedObjects.add(error.data);
  addFields(context, value, parent, error);
  for (const field of error.fields) if (field.data === undefined) context.queue.push(field);
  return error;
};

const copyNameAndMessage = (
  context: Context,
  value: UnknownObject,
  parent: Parent,
  { data, fields }: ErrorCopy,
): void => {
  if (isString(read(value, 'name'))) data.name = copyName(context, readName(value));
  else if (isError(value)) data.name = 'Error';

  const original = readMessage(value);
  const text = maskIfHiddenByWrapper(context, original, parent.above) as string;
  const masked = spendOnText(context, truncateEnd(context.masker, text, getLimits(context, 'message').maxStringLength));
  data.message = masked;

  const stack = context.options.stack === false ? undefined : read(value, 'stack');
  if (isString(stack)) {
    const stackParent = withLimits(context, parent, 'stack', false);
    fields.push(createFieldCopy('stack', stack, stackParent, false, { original, masked }));
  } else if (parent.depth && isErrorInField(value) && !isErrorInField(data)) {
    // Without a stack, an inner error with a name such as `Denied` would be taken for plain data.
    data.stack = '';
  }
};

/** In `bad password: abc` → `abc`, only the wrapper's message shows that the cause's is a secret. */
export const maskIfHiddenByWrapper = ({ masker }: Context, message: unknown, wrapper: Parent | undefined): unknown => {
  if (!isString(message) || !message || message.includes(' ')) return message;
  const wrapperMessage = readText(wrapper?.original, 'message');
  const isHidden = wrapperMessage.endsWith(message) && !masker.text(wrapperMessage).includes(message);
  return isHidden ? REDACTED : message;
};

const addFields = (context: Context, value: UnknownObject, parent: Parent, error: ErrorCopy): void => {
  const fields = readFields(value, isObject(parent.value) ? parent.value : {}, context.work);
  const { isHiddenKey } = context;
  if (isHiddenKey)
    for (const [key, field] of fields) if (listSourceKeys(value, key, field).some(isHiddenKey)) fields.delete(key);
  error.omittedFields = parseOmittedCount(fields.get(OMITTED_KEY), 'keys');
  const { maxItems } = context.limits;
  listCopiedKeys(context, [...fields.keys()], error.omittedFields).forEach((key, index) => {
    const field = fields.get(key);
    const holdsErrors = hasInnerErrors(context, key, field);
    const isAlwaysPrinted = (holdsErrors || key === 'hint') && error.fields.length < 2 * maxItems;
    if (index < maxItems || key === 'code' || (context.profile.isPrinted && isAlwaysPrinted))
      error.fields.push(createField(context, key, field, holdsErrors, parent));
    else error.omittedFields++;
  });
};

/** JSON has only the start of a list, so the rest is searched only for printing. */
const hasInnerErrors = ({ profile, limits, work }: Context, key: string, value: unknown): boolean => {
  if (!isObject(value)) return false;
  const searched = isArray(value) && !profile.isPrinted ? firstItems(value, limits.maxItems) : value;
  return /errors$/i.test(key) || findErrorsInField(key, searched, work).length > 0;
};

/** If a list will be cut, one error for each message goes first. */
const moveDistinctErrorsFirst = (list: unknown, maxItems: number): unknown => {
  if (arrayLength(list) <= maxItems || arrayLength(list) > MAX_SEARCHED) return list;
  const items = firstItems(list, MAX_SEARCHED);
  const sameMessage = groupEach(
    [...items.keys()],
    (index) => isErrorInField(items[index]) && readText(items[index], 'message'),
  );
  const isFirst = (item: unknown, index: number): boolean => isErrorInField(item) && sameMessage[index]?.[0] === index;
  return [...items.filter(isFirst), ...items.filter((item, index) => !isFirst(item, index))];
};

const createField = (context: Context, key: string, given: unknown, holdsErrors: boolean, error: Parent): FieldCopy => {
  const parent = withLimits(context, error, key, holdsErrors);
  const value =
    holdsErrors && context.profile.isPrinted ? moveDistinctErrorsFirst(given, parent.limits.maxItems) : given;
  const field = createFieldCopy(key, value, parent, holdsErrors);
  // Programs look for the code, so it is copied at once, under any limit.
  if (key === 'code' && !isObject(value))
    field.data = copyPrimitive(context, context.masker.hidesField(key, value, error) ? REDACTED : value, key, error);
  return field;
};

const withLimits = (context: Context, parent: Parent, key: string, holdsErrors: boolean): Parent => {
  const limits = getLimits(context, key, holdsErrors);
  return limits === parent.limits ? parent : { ...parent, limits };
};

/** Adds the copied fields, a marker for the others, and the links. */
export const finishError = ({ data, fields, links, omittedFields }: ErrorCopy): void => {
  let omitted = omittedFields;
  fields.forEach((field, index) => {
    if (field.data === undefined) omitted++;
    else setUnderFreeKey(data, field.name, field.data, index);
  });
  if (omitted) data[OMITTED_KEY] = omittedMarker(omitted, 'keys');
  for (const key in links) data[key] = links[key] as Json;
};
