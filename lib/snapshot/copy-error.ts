// Copies one error of a chain, without its links: first its header, and at the end the fields that did fit.
import { maskedObjects, readMessage } from '../read/describe.js';
import { isError, isErrorInField, isErrorLike } from '../read/is-error.js';
import { readName } from '../read/name.js';
import { REDACTED } from '../secrets/keys.js';
import { omittedMarker } from '../values/marker.js';
import { mentions } from '../values/quotes.js';
import { isString, read, readText, type UnknownObject } from '../values/read.js';
import { type Context, createFieldCopy, type ErrorCopy, getLimits, type Parent } from './context.js';
import { addFields, withLimits } from './select-fields.js';
import { OMITTED_KEY } from './shallow-copy.js';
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
  const isHidden = mentions(wrapperMessage, message) && !masker.text(wrapperMessage).includes(message);
  return isHidden ? REDACTED : message;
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
