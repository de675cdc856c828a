// Extracts the reason, the error code and other facts from the body of a failed response. The body is untrusted and only read.
import { findReason, readPaths } from '../../read/guesses/reason.js';
import { attempt, isString, readText } from '../../values/read.js';
import { isErrorCode, toRequestId } from '../predicates.js';

export interface ParsedBody {
  /** The parsed JSON or the text. `undefined` if it is empty or binary. */
  readonly body: unknown;
  readonly reason: string;
  readonly code?: string | number | undefined;
  readonly requestId?: string | undefined;
  readonly retryable?: boolean | undefined;
}

const CODE_PATHS = ['code', 'data.code', 'error.code', 'errors.0.code'];

// eslint-disable-next-line no-control-regex -- these characters indicate binary data
const BINARY = /[\0-\x06]|\ufffd{2}/;

export const parseBody = (text: string, contentType: string): ParsedBody => {
  if (!text || BINARY.test(text)) return { body: undefined, reason: '' };
  // Servers often send the wrong content type, so try to parse every body as JSON.
  const body = attempt((): unknown => JSON.parse(text)) ?? text;
  const reason = isString(body) ? extractTextReason(body, contentType) : findReason(body);
  const code = readMember(body, 'code', CODE_PATHS).find(isErrorCode);
  const requestId = toRequestId(readMember(body, 'requestId').find(isString));
  const retryable = readMember(body, 'retryable').find((flag) => typeof flag === 'boolean');
  return { body, reason, code, requestId, retryable };
};

/** The values that a member may have. JSend keeps members in `data`, and its top-level `code` is the HTTP status. */
const readMember = (body: unknown, key: string, paths = [key, `error.${key}`]): unknown[] => {
  const isJSend = ['fail', 'error'].includes(readText(body, 'status'));
  return readPaths(body, isJSend ? [`data.${key}`, ...paths] : paths);
};

/** Uses plain text as the reason, even if mislabelled as HTML. Ignores markup and malformed JSON. */
const extractTextReason = (text: string, contentType: string): string => {
  const isPlainType = /^(text\/plain|application\/json|$)/i.test(contentType);
  const isBareHtml = /^text\/html/i.test(contentType) && !text.includes('<');
  return (isPlainType || isBareHtml) && !/^\s*[<{[]/.test(text) ? text.trim() : '';
};
