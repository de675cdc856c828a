// The request and the response of `node:http` and `node:http2`, which Express, Fastify and Koa all stand on.
import { callMethod, read } from '../../../values/read.js';
import type { Exchange } from '../answer.js';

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

export const exchangeOf = (req: NodeRequest, res: RawResponse): Omit<Exchange<never>, 'request'> => {
  const signal = { aborted: hasClientLeft(res), bodyError: read(read(res, 'req'), 'errored') };
  return { accept: req.headers.accept, signal, isLate: res.headersSent };
};

const hasClientLeft = (res: RawResponse): boolean => {
  const [stream, socket] = [read(res, 'stream'), read(res, 'socket')];
  // A pipeline whose source fails destroys the response with that error, which is not the client's doing.
  if (!isClosed(res) || read(stream ?? res, 'errored')) return false;
  // Nor is it where the server has closed a socket that had neither ended nor broken, as its own timeout does.
  return !!(stream ?? (read(socket, 'readableEnded') || read(socket, 'errored')));
};

/** In HTTP/2, each response has a stream of its own. */
export const isClosed = (res: RawResponse): boolean =>
  read(read(res, 'stream') ?? read(res, 'socket'), 'destroyed') === true;

/** Once the headers are sent, only a broken connection can tell the client that its response is incomplete. */
export const breakOff = (res: RawResponse): void => {
  if (!read(res, 'writableEnded')) res.destroy();
};

/** Reads and drops the rest of an upload. Many clients look at the answer only when they have sent all. */
export const discardUpload = (req: unknown, res: RawResponse): void => {
  if (!isUploading(req)) return;
  callMethod(req, 'unpipe');
  callMethod(req, 'removeAllListeners', 'readable');
  callMethod(req, 'resume');
  // A failed `pipeline` or `for await` destroys the request. Only Node's own way to drop a body gets that moving again.
  if (read(req, 'destroyed') && !read(res, 'stream')) {
    callMethod(req, '_dump');
    callMethod(read(res, 'socket'), 'resume');
  }
};

/** Sends the body at once. Where the connection closes with the response, that ends only with the upload. */
export const endWith = (bytes: Uint8Array, req: NodeRequest, res: NodeResponse): void => {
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
