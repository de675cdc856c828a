// Extracts the reason and the error code from the body of a failed response. The body is untrusted and only read.
import { findReason, readPaths } from '../../read/guesses/reason.js';
import { attempt, isString, readText } from '../../values/read.js';
import { isErrorCode } from '../predicates.js';

export interface ParsedBody {
  /** The parsed JSON or the text. `undefined` if it is empty or binary. */
  readonly body: unknown;
  readonly reason: string;
  readonly code: string | number | undefined;
}

const CODE_PATHS = ['code', 'data.code', 'error.code', 'errors.0.code'];

// eslint-disable-next-line no-control-regex -- these characters indicate binary data
const BINARY = /[\0-\x06]|\ufffd{2}/;

export const parseBody = (text: string, contentType: string): ParsedBody => {
  if (!text || BINARY.test(text)) return { body: undefined, reason: '', code: undefined };
  // Servers often send the wrong content type, so try to parse every body as JSON.
  const body = attempt((): unknown => JSON.parse(text)) ?? text;
  const reason = isString(body) ? extractTextReason(body, contentType) : findReason(body);
  return { body, reason, code: findErrorCode(body) };
};

/** In JSend the top-level `code` is the HTTP status, so prefer the error code in `data`. */
const findErrorCode = (body: unknown): string | number | undefined => {
  const isJSend = ['fail', 'error'].includes(readText(body, 'status'));
  return readPaths(body, isJSend ? ['data.code', ...CODE_PATHS] : CODE_PATHS).find(isErrorCode);
};

/** Uses plain text as the reason, even if mislabelled as HTML. Ignores markup and malformed JSON. */
const extractTextReason = (text: string, contentType: string): string => {
  const isPlainType = /^(text\/plain|application\/json|$)/i.test(contentType);
  const isBareHtml = /^text\/html/i.test(contentType) && !text.includes('<');
  return (isPlainType || isBareHtml) && !/^\s*[<{[]/.test(text) ? text.trim() : '';
};
