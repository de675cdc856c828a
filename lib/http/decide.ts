// Which error decides the response, and what of it the client may see. Nothing else reads the error for a response.
import { chainValues } from '../chain/walk.js';
import { copyPublic } from '../serialize/copier.js';
import { isError } from '../values/is-error.js';
import { type Bag, isArray, isInstance, isObject, isString, read, readText } from '../values/read.js';
import { HttpError } from './http-error.js';
import { isErrorStatus, phraseOf } from './phrases.js';

export type ErrorMap = (err: unknown) => HttpError | undefined;

/** All that may reach the client. */
export interface Verdict {
  status: number;
  title: string;
  headers?: unknown;
  type?: string | undefined;
  message?: string | undefined;
  code?: string | number | undefined;
  details?: Bag | undefined;
}

export const decide = (err: unknown, map: ErrorMap | undefined): Verdict => {
  const mapped = map?.(err);
  const decider =
    [mapped, err].find((value) => statusOf(value) && typeof read(value, 'expose') === 'boolean') ??
    chainValues(err).find((value) => isInstance(value, HttpError) && statusOf(value));

  const status = statusOf(decider) || (isMalformedUrl(err) ? 400 : 500);
  const verdict = { status, title: phraseOf(status), headers: read(decider, 'headers') };
  if (read(decider, 'expose') !== true) return verdict;

  const type = readText(decider, 'type');
  const code = read(decider, 'code');
  return {
    ...verdict,
    // body-parser's `type` is a name such as `entity.parse.failed`, and no URI.
    type: /[:/]/.test(type) || isInstance(decider, HttpError) ? type : undefined,
    message: readText(decider, 'message'),
    code: isString(code) || Number.isFinite(code) ? (code as string | number) : undefined,
    details: copyDetails(read(decider, 'details')),
  };
};

const statusOf = (value: unknown): number | undefined =>
  isError(value) ? [read(value, 'status'), read(value, 'statusCode')].find(isErrorStatus) : undefined;

/** Express throws a URIError with a status, and no `expose`, for a path that it cannot decode. */
const isMalformedUrl = (err: unknown): boolean => readText(err, 'name') === 'URIError' && statusOf(err) === 400;

const copyDetails = (details: unknown): Bag | undefined => {
  if (details == null) return undefined;
  const data = copyPublic(details);
  return isObject(data) && !isArray(data) ? data : { details: data };
};
