import { readHeader } from '../../../read/headers.js';
import { hasMethod, read } from '../../../values/read.js';
import { answer } from '../answer.js';
import type { ClientSignal } from '../hang-up.js';
import { type HeaderMap } from '../headers.js';
import { type HandlerOptions, settingsOf } from '../options.js';

/** The platform's `Response` where its types are present, and else the part of it that every platform has. */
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
 * A Fetch API response for any thrown value, in the format that `request` accepts. It logs only through `onError`.
 *
 * @example
 * app.onError((err, c) => toResponse(err, c.req.raw, { onError: log }));
 */
export const toResponse = <Request extends RequestLike | null | undefined = RequestLike | null | undefined>(
  err: unknown,
  request?: Request,
  options: HandlerOptions<Request> = {},
): FetchResponse => {
  const settings = settingsOf(options, { trustStatus: false });
  const accept = readHeader(read(request, 'headers'), 'accept');
  const result = answer(err, { request: request as Request, accept, signal: signalOf(request) }, settings);
  return createResponse(result, read(request, 'method'));
};

/** Only the signal of a Fetch API request tells of the client. Node's and Fastify's abort once the body has been read. */
export const signalOf = (request: unknown): ClientSignal | undefined =>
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
