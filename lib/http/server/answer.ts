// The response to an error, apart from how it is sent.
import { check } from '../../values/check.js';
import { isString, isThenable } from '../../values/read.js';
import { negotiate } from './accept.js';
import { decide, type Verdict } from './decide.js';
import { debugOf, type Problem, problemFor } from './documents.js';
import { createGuard, type Guard } from './guard.js';
import { type ClientSignal, isHangUp } from './hang-up.js';
import { type HeaderMap, varyOn } from './headers.js';
import type { Settings } from './options.js';
import { PAGE_POLICY, toHtml, toText } from './pages.js';

/** What a handler knows of the request that failed. */
export interface Exchange<Request> {
  /** What `onError` gets. */
  readonly request: Request;
  readonly accept: unknown;
  readonly signal: ClientSignal | undefined;
  /** The status that the route had set, where the framework would keep that. */
  readonly routeStatus?: unknown;
  /** Whether the headers were sent before the failure. */
  readonly isLate?: boolean;
}

export interface Answer {
  status: number;
  title: string;
  headers: HeaderMap;
  body: string;
  /** A whole `Response` that the app wrote for this error. */
  response: unknown;
  /**
   * What is left for the handler to tell: a `failure`, which it must report, or a `refusal`, which is a 4xx that an error
   * asked for. Nothing is left of a hang-up, or of an error that has been shown.
   */
  untold: 'failure' | 'refusal' | undefined;
}

export const answer = <Request>(err: unknown, exchange: Exchange<Request>, settings: Settings<Request>): Answer => {
  const { map, onError, body, trustStatus, masking } = settings;
  const { request, accept, signal, routeStatus, isLate } = exchange;
  const guard = createGuard(err, settings);

  const hasHungUp = isHangUp(err, signal);
  const verdict = hasHungUp
    ? hangUpVerdict()
    : decide(err, { mapped: guard.run('map', () => map?.(err)), trustStatus, routeStatus });
  const problem = { ...problemFor(verdict), ...debugOf(err, settings, masking) };
  const format = negotiate(isString(accept) ? accept : '');
  const custom =
    body && format === 'json' ? guard.run('body', () => toJson(body({ ...problem }, err), guard)) : undefined;
  const text = custom ?? WRITERS[format](problem);

  const { status, title, headers, response } = verdict;
  headers.set('content-type', [custom ? 'application/json; charset=utf-8' : MEDIA_TYPES[format]]);
  headers.set('x-content-type-options', ['nosniff']);
  headers.set('vary', [varyOn([...(headers.get('vary') ?? []), 'Accept'])]);
  if (format === 'html') headers.set('content-security-policy', [PAGE_POLICY]);

  // The body is written by now, so nothing that a logger adds to the problem can reach the client.
  guard.run('onError', () => onError?.(err, problem, request));
  const kind = status >= 500 || verdict.isUnasked || isLate ? 'failure' : 'refusal';
  const untold = hasHungUp || onError || guard.hasShownError ? undefined : kind;
  return { status, title, headers, body: text, response, untold };
};

/** No client gets this status. It is what proxies log for one that has left. */
const hangUpVerdict = (): Verdict => ({ status: 499, title: 'Client Closed Request', headers: new Map() });

const MEDIA_TYPES = {
  json: 'application/problem+json',
  text: 'text/plain; charset=utf-8',
  html: 'text/html; charset=utf-8',
};

const WRITERS = { json: (problem: Problem) => JSON.stringify(problem), text: toText, html: toHtml };

const toJson = (value: unknown, guard: Guard): string | undefined => {
  // A promise is refused, and what it rejects with is reported too.
  guard.run('body', () => value);
  check(!isThenable(value), 'its result', 'data', 'a promise');
  return JSON.stringify(value);
};
