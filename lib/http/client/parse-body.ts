// What the body of a failed response says. It is untrusted, and only ever read.
import { findReason, readPaths } from '../../read/guesses/reason.js';
import { attempt, isString, readText } from '../../values/read.js';

export interface Reply {
  /** The parsed JSON or the text. `undefined` if it is empty or binary. */
  readonly body: unknown;
  readonly reason: string;
  readonly code: string | number | undefined;
}

const CODE_PATHS = ['code', 'data.code', 'error.code', 'errors.0.code'];

// eslint-disable-next-line no-control-regex -- no text has them
const BINARY = /[\0-\x06]|\ufffd{2}/;

export const readReply = (text: string, contentType: string): Reply => {
  if (!text || BINARY.test(text)) return { body: undefined, reason: '', code: undefined };
  // Servers often get the type wrong, so any text is tried as JSON.
  const body = attempt((): unknown => JSON.parse(text)) ?? text;
  const reason = isString(body) ? plainReason(body, contentType) : findReason(body);
  return { body, reason, code: codeOf(body) };
};

/** JSend's own `code` is the status, and that of the failure is in its `data`. */
const codeOf = (body: unknown): string | number | undefined => {
  const isJSend = ['fail', 'error'].includes(readText(body, 'status'));
  return readPaths(body, isJSend ? ['data.code', ...CODE_PATHS] : CODE_PATHS).find(isCode);
};

export const isCode = (code: unknown): code is string | number => isString(code) || Number.isFinite(code);

/** The start of a page, or of JSON that does not parse, says nothing. Some servers call any text HTML. */
const plainReason = (text: string, contentType: string): string => {
  const isPlainType = /^(text\/plain|application\/json|$)/i.test(contentType);
  const isBareHtml = /^text\/html/i.test(contentType) && !text.includes('<');
  return (isPlainType || isBareHtml) && !/^\s*[<{[]/.test(text) ? text.trim() : '';
};
