// Helpers for the requests and responses of `node:http` and `node:http2`, which Express, Fastify and Koa build on.
import { callMethod, read } from '../../../values/read.js';
import type { RequestContext } from '../build-response.js';

/** The part of `node:http`'s request that the handler uses. */
export interface NodeRequest {
  readonly method?: string | undefined;
  readonly headers: { readonly accept?: string | undefined };
}

/** The part of `node:http`'s response that the handler uses. */
export interface NodeResponse {
  readonly headersSent: boolean;
  statusCode: number;
  statusMessage?: string;
  getHeaderNames(): string[];
  getHeader(name: string): unknown;
  setHeader(name: string, value: string | number | string[]): unknown;
  removeHeader(name: string): unknown;
  end(body: Uint8Array): unknown;
  destroy(): unknown;
}

type RawResponse = Pick<NodeResponse, 'headersSent' | 'destroy'>;

/** `request` is what the framework passes to its routes. */
export const readContext = <Request>(request: Request, req: NodeRequest, res: RawResponse): RequestContext<Request> => {
  const signal = { aborted: hasClientDisconnected(res), bodyError: read(read(res, 'req'), 'errored') };
  return { request, accept: req.headers.accept, signal, headersSent: res.headersSent, response: res };
};

const hasClientDisconnected = (res: RawResponse): boolean => {
  const [stream, socket] = [read(res, 'stream'), read(res, 'socket')];
  // A pipeline whose source fails destroys the response with that error. The client did not cause that.
  if (!isClosed(res) || read(stream ?? res, 'errored')) return false;
  // If the socket neither ended nor failed, the server closed it, for example on its own timeout.
  return !!(stream ?? (read(socket, 'readableEnded') || read(socket, 'errored')));
};

/** In HTTP/2, each response has a stream of its own. */
export const isClosed = (res: RawResponse): boolean =>
  read(read(res, 'stream') ?? read(res, 'socket'), 'destroyed') === true;

/** Once the headers are sent, only a broken connection can tell the client that its response is incomplete. */
export const abortResponse = (res: RawResponse): void => {
  if (!read(res, 'writableEnded')) res.destroy();
};

/** Reads and discards the rest of an upload. Many clients read the response only after sending their whole body. */
export const discardUpload = (req: unknown, res: RawResponse): void => {
  if (!isUploading(req)) return;
  callMethod(req, 'unpipe');
  callMethod(req, 'removeAllListeners', 'readable');
  callMethod(req, 'resume');
  // A failed `pipeline` or `for await` destroys the request. Only Node's internal `_dump` can drain it after that.
  if (read(req, 'destroyed') && !read(res, 'stream')) {
    callMethod(req, '_dump');
    callMethod(read(res, 'socket'), 'resume');
  }
};

/** Sends the body at once. If ending the response would close the connection, ends it only after the upload. */
export const endResponse = (bytes: Uint8Array, req: NodeRequest, res: NodeResponse): void => {
  if (!isUploading(req) || read(req, 'destroyed') || read(res, 'shouldKeepAlive') !== false) {
    res.end(bytes);
    return;
  }
  callMethod(res, 'write', bytes);
  const end = (): unknown => read(res, 'writableEnded') || res.end(new Uint8Array());
  for (const event of ['end', 'close']) callMethod(req, 'once', event, end);
};

const isUploading = (req: unknown): boolean => {
  const headers = read(req, 'headers');
  const hasBody = Number(read(headers, 'content-length')) > 0 || !!read(headers, 'transfer-encoding');
  return read(req, 'complete') === false && (hasBody || read(req, 'httpVersionMajor') === 2);
};
