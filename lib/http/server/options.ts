// The options of the documents and the handlers, and how they are checked and kept.
import { compileOptions, type SerializeOptions } from '../../snapshot/options.js';
import { checkOptions } from '../../values/check.js';
import type { ErrorMap } from './decide.js';
import type { Problem } from './documents.js';

/** The masking options hold for `debug`, and for all that a handler reports. */
export interface ProblemOptions extends Pick<SerializeOptions, 'redact' | 'secrets' | 'omit'> {
  /** Gives the `HttpError` for an error that is none, or `undefined` to leave it to the usual rules. */
  map?: ErrorMap | undefined;
  /**
   * Whether another library's status counts, unless it is an upstream's. On for the handlers of Express, Fastify, Koa
   * and Hono, and else off.
   */
  trustStatus?: boolean | undefined;
  /** Adds the whole serialized chain, as `debug`. For development only. */
  debug?: boolean | undefined;
}

/** `Request` is the framework's request, or its context in Koa and Hono. */
export interface HandlerOptions<Request = unknown> extends ProblemOptions {
  /** Takes the place of the handler's report. It gets each error once, unmasked, with the document for the client. */
  onError?: ((err: unknown, problem: Problem, request: Request) => unknown) | undefined;
  /** Gives what to send as `application/json` in place of the problem document. */
  body?: ((problem: Problem, err: unknown) => unknown) | undefined;
}

/** A handler's options, as it keeps them. */
export interface Settings<Request> extends HandlerOptions<Request> {
  readonly masking: SerializeOptions;
}

export const maskingOptionsOf = ({ redact, secrets, omit }: ProblemOptions): SerializeOptions =>
  compileOptions({ redact, secrets, omit });

export const settingsOf = <Request>(
  options: HandlerOptions<Request>,
  defaults: { trustStatus: boolean },
): Settings<Request> => {
  checkOptions(options, 'map', 'onError', 'body');
  const { map, onError, body, debug } = options;
  const trustStatus = options.trustStatus ?? defaults.trustStatus;
  return { map, onError, body, debug, trustStatus, masking: maskingOptionsOf(options) };
};
