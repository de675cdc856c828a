// An error's `toJSON` may call `serializeError`. That inner call must use the options and the budget of the outer one.
import { callToJSON } from '../read/to-json.js';
import { hasMethod, type UnknownObject } from '../values/read.js';
import type { Context } from './context.js';

const MAX_TO_JSON_DEPTH = 10;

interface ToJSONCall {
  readonly context: Context;
  readonly value: unknown;
}

/** There is no way to pass this to the inner call as an argument. */
let activeCall: ToJSONCall | undefined;

export const getActiveToJSONCall = (): ToJSONCall | undefined => activeCall;

/** The result of the `toJSON` of `value`, or `value` itself if it has none. */
export const readToJSON = (context: Context, value: UnknownObject): unknown => {
  if (!hasMethod(value, 'toJSON')) return value;
  const { toJSONResults: results, toJSONDepth, work } = context;
  if (results.has(value)) return results.get(value);
  // Without calling `toJSON` it is unknown which fields it hides, so none is shown.
  if (toJSONDepth >= MAX_TO_JSON_DEPTH || work.isSpent()) return {};

  const outerCall = activeCall;
  activeCall = { context, value };
  // An inner call that meets this value again reads its own fields.
  results.set(value, value);
  results.set(value, callToJSON(value));
  activeCall = outerCall;
  return results.get(value);
};
