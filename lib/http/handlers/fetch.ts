import { readHeader } from '../status.js';
import { read } from '../../values/read.js';
import { answer, checkHandlerOptions, type HandlerOptions } from '../answer.js';
import type { HeaderMap } from '../headers.js';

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
export const toResponse = (err: unknown, request?: RequestLike | null, options: HandlerOptions = {}): FetchResponse => {
  checkHandlerOptions(options);
  const accept = readHeader(read(request, 'headers'), 'accept');
  return createResponse(answer(err, { accept }, options), read(request, 'method'));
};

export const createResponse = (
  parts: { status: number; headers: HeaderMap; body: unknown },
  method: unknown,
): FetchResponse => {
  const headers = [...parts.headers].flatMap(([name, values]) => values.map((value) => [name, value]));
  return new Response(method === 'HEAD' ? null : parts.body, { status: parts.status, headers });
};
