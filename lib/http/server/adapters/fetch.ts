import { readHeader } from '../../../read/headers.js';
import { hasMethod, read } from '../../../values/read.js';
import { buildResponse } from '../build-response.js';
import type { ClientSignal } from '../client-disconnect.js';
import { type HeaderMap } from '../headers.js';
import { type HandlerOptions, resolveSettings } from '../options.js';
import { REQUEST_ID_HEADER } from '../request-id.js';

/** The platform's `Response` type if it is declared, or else the subset that every platform supports. */
export type FetchResponse = typeof globalThis extends { Response: { prototype: infer Instance } }
  ? Instance
  : {
      readonly status: number;
      readonly headers: { get(name: string): string | null };
      text(): Promise<string>;
      json(): Promise<unknown>;
    };

/** A Fetch API `Request`, or a request whose headers are an object, as in Node and Fastify. */
export interface RequestLike {
  readonly method?: string | undefined;
  readonly headers: { get(name: string): string | null } | { readonly accept?: string | undefined };
}

declare const Response: new (body: unknown, init: { status: number; headers: string[][] }) => FetchResponse;

/**
 * Converts any thrown value to a Fetch API response, in the format that `request` accepts. Logs only through `onError`.
 *
 * @example
 * app.onError((err, c) => toResponse(err, c.req.raw, { onError: log }));
 */
export const toResponse = <Request extends RequestLike | null | undefined = RequestLike | null | undefined>(
  err: unknown,
  request?: Request,
  options: HandlerOptions<Request> = {},
): FetchResponse => {
  const settings = resolveSettings(options, { trustStatus: false });
  const accept = readHeader(read(request, 'headers'), 'accept');
  const context = { request: request as Request, accept, signal: getClientSignal(request) };
  const result = buildResponse(err, context, settings);
  if (result.requestId && !result.headers.has(REQUEST_ID_HEADER))
    result.headers.set(REQUEST_ID_HEADER, [result.requestId]);
  return createResponse(result, read(request, 'method'));
};

/** Node's and Fastify's `signal` also aborts once the body is read, so for their requests check the socket instead. */
export const getClientSignal = (request: unknown): ClientSignal | undefined =>
  hasMethod(read(request, 'headers'), 'get')
    ? (read(request, 'signal') as ClientSignal | undefined)
    : { aborted: read(read(request, 'socket'), 'destroyed') };

export const createResponse = (
  parts: { status: number; headers: HeaderMap; body: unknown },
  method: unknown,
): FetchResponse => {
  const headers = [...parts.headers].flatMap(([name, values]) => values.map((value) => [name, value]));
  return new Response(method === 'HEAD' ? null : parts.body, { status: parts.status, headers });
};
