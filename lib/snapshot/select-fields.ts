// Decides which fields of an error are copied, and with which limits.
import { listSourceKeys } from '../read/field-sources.js';
import { readFields } from '../read/fields.js';
import { findErrorsInField, MAX_SEARCHED } from '../read/guesses/inner-errors.js';
import { isErrorInField } from '../read/is-error.js';
import { groupEach } from '../read/merge-members.js';
import { REDACTED } from '../secrets/keys.js';
import { parseOmittedCount } from '../values/marker.js';
import { arrayLength, firstItems, isArray, isObject, readText, type UnknownObject } from '../values/read.js';
import { type Context, createFieldCopy, type ErrorCopy, type FieldCopy, getLimits, type Parent } from './context.js';
import { copyPrimitive, listCopiedKeys, OMITTED_KEY } from './shallow-copy.js';

export const addFields = (context: Context, value: UnknownObject, parent: Parent, error: ErrorCopy): void => {
  const fields = readFields(value, isObject(parent.value) ? parent.value : {}, context.search);
  const { isHiddenKey } = context;
  // A field that was made from a hidden one is dropped.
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
const hasInnerErrors = ({ profile, limits, search }: Context, key: string, value: unknown): boolean => {
  if (!isObject(value)) return false;
  const searched = isArray(value) && !profile.isPrinted ? firstItems(value, limits.maxItems) : value;
  return /errors$/i.test(key) || findErrorsInField(key, searched, search).length > 0;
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

export const withLimits = (context: Context, parent: Parent, key: string, holdsErrors: boolean): Parent => {
  const limits = getLimits(context, key, holdsErrors);
  return limits === parent.limits ? parent : { ...parent, limits };
};
