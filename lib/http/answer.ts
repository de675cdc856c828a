// The response to an error, apart from how it is sent.
import { check, checkOptions } from '../misuse.js';
import { isString, isThenable } from '../values/read.js';
import { negotiate } from './accept.js';
import { decide } from './decide.js';
import { type Problem, problemFor, type ProblemOptions } from './documents.js';
import { type HeaderMap, varyOnAccept } from './headers.js';
import { PAGE_POLICY, toHtml, toText } from './pages.js';
import { report } from './report.js';

export interface HandlerOptions extends ProblemOptions {
  /** For logging: called once for each error, with the document that the client gets. */
  onError?: ((err: unknown, problem: Problem) => unknown) | undefined;
  /** Gives what to send as `application/json` in place of the problem document. */
  body?: ((problem: Problem, err: unknown) => unknown) | undefined;
}

export interface Answer {
  status: number;
  title: string;
  headers: HeaderMap;
  body: string;
}

export const checkHandlerOptions = (options: HandlerOptions): void => {
  checkOptions(options, 'map', 'onError', 'body');
};

/** The options of a framework's handler, where `trustStatus` is on by default. */
export const trusting = (options: HandlerOptions): HandlerOptions => {
  checkHandlerOptions(options);
  return { ...options, trustStatus: options.trustStatus ?? true };
};

/** What a handler knows of the request: its `Accept` header, and the status that its route had set. */
interface Exchange {
  readonly accept: unknown;
  readonly routeStatus?: unknown;
}

export const answer = (err: unknown, { accept, routeStatus }: Exchange, options: HandlerOptions): Answer => {
  const { map, onError, body, trustStatus } = options;
  const mapped = guard('map', err, () => map?.(err));
  const verdict = decide(err, { mapped, trustStatus, routeStatus });
  const problem = problemFor(verdict, err, options);
  const format = negotiate(isString(accept) ? accept : '');
  const custom = body && format === 'json' ? guard('body', err, () => toJson(body({ ...problem }, err))) : undefined;
  const text = custom ?? WRITERS[format](problem);

  const { headers } = verdict;
  headers.set('content-type', [custom ? 'application/json; charset=utf-8' : MEDIA_TYPES[format]]);
  headers.set('x-content-type-options', ['nosniff']);
  headers.set('vary', [varyOnAccept(headers.get('vary') ?? [])]);
  if (format === 'html') headers.set('content-security-policy', [PAGE_POLICY]);

  // The body is written by now, so nothing that a logger adds to the problem can reach the client.
  guard('onError', err, () => onError?.(err, problem));
  return { status: verdict.status, title: verdict.title, headers, body: text };
};

const MEDIA_TYPES = {
  json: 'application/problem+json',
  text: 'text/plain; charset=utf-8',
  html: 'text/html; charset=utf-8',
};

const WRITERS = { json: (problem: Problem) => JSON.stringify(problem), text: toText, html: toHtml };

/** Runs a callback of the options. If that fails it is reported and passed over: the client is answered all the same. */
const guard = <T>(name: string, err: unknown, action: () => T): T | undefined => {
  const fail = (failure: unknown): void => {
    report(failure, `The ${name} option failed: `);
    report(err, 'It was handling: ');
  };
  try {
    const result = action();
    if (isThenable(result)) Promise.resolve(result).catch(fail);
    return result;
  } catch (failure) {
    fail(failure);
    return undefined;
  }
};

const toJson = (value: unknown): string | undefined => {
  if (isThenable(value)) Promise.resolve(value).catch(report);
  check(!isThenable(value), 'its result', 'data', 'a promise');
  return JSON.stringify(value);
};

/** Whether the handler must show the failure itself. `isLate` means that the headers were sent before it. */
export const needsReport = ({ status }: { status: number }, isLate: boolean, { onError }: HandlerOptions): boolean =>
  !onError && (isLate || status >= 500);
