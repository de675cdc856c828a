import { ErrorWithCause } from 'causekit';
import {
  BadGatewayError,
  ensureOk,
  ResponseError,
  HttpError,
  httpErrorFor,
  NotFoundError,
  toJSend,
  toProblem,
  toResponse,
} from 'causekit/http';
import { check, checkWith, equal } from './harness.mjs';

const notFound = () =>
  new ErrorWithCause('private', { cause: new NotFoundError('No <order>', { details: { id: 7 } }) });
const problem = { type: 'about:blank', title: 'Not Found', status: 404, detail: 'No <order>', id: 7 };

check('an HTTP error has its name, status and cause, and shares its base with the main entry', () => {
  const error = httpErrorFor(404, undefined, { cause: 0 });
  equal([error.constructor, error instanceof ErrorWithCause], [NotFoundError, true]);
  equal([String(error), error.status, error.expose, error.cause], ['NotFoundError: Not Found', 404, true, 0]);
  equal(String(new HttpError(503, 'later')), 'HttpError: later');
});

check('toProblem and toJSend show only what is exposed', () => {
  equal(toProblem(notFound()), problem);
  equal(toProblem(new BadGatewayError('private')), { type: 'about:blank', title: 'Bad Gateway', status: 502 });
  equal(toJSend(notFound()), { status: 'fail', data: { message: 'No <order>', id: 7 } });
  equal(toJSend(new Error('private')), { status: 'error', message: 'Internal Server Error', code: 500 });
});

checkWith('Response', 'toResponse gives a real Response, in the format that was asked for', async () => {
  const respond = (init) => toResponse(notFound(), new Request('https://example.com/', init));
  const response = respond({});
  equal([response instanceof Response, response.status, await response.json()], [true, 404, problem]);
  equal(
    ['content-type', 'vary', 'x-content-type-options'].map((name) => response.headers.get(name)),
    ['application/problem+json', 'Accept', 'nosniff'],
  );
  const page = respond({ headers: { accept: 'text/html, application/json;q=0.5' } });
  equal(/<p>.*<\/p>/.exec(await page.text())[0], '<p>No &lt;order&gt;</p>');
  equal(await respond({ method: 'HEAD' }).text(), '');
});

checkWith('Response', 'toResponse drops the header values that Response would refuse', () => {
  const headers = { 'Retry-After': '5', 'X-Lines': 'a\r\nb', 'X-Wide': '日本' };
  const response = toResponse(new HttpError(429, 'slow down', { headers }));
  equal(
    Object.keys(headers).map((name) => response.headers.get(name)),
    ['5', null, null],
  );
});

checkWith('Response', 'ensureOk gives the reason and the code of a problem, and passes an ok response on', async () => {
  const failure = new NotFoundError('No order', { code: 'NO_ORDER', headers: { 'Retry-After': 5 } });
  const error = await ensureOk(toResponse(failure)).catch((thrown) => thrown);
  equal([String(error), error instanceof ResponseError], ['ResponseError: 404 Not Found: No order', true]);
  equal([error.status, error.code, error.retryAfter, error.body.title], [404, 'NO_ORDER', 5, 'Not Found']);
  equal(await (await ensureOk(new Response('fine'))).text(), 'fine');
});

checkWith('Response', 'ensureOk reads 64 kB of an endless body, and cancels it', async () => {
  let isCancelled = false;
  const pull = (controller) => controller.enqueue(new Uint8Array(3000).fill(120));
  const body = new ReadableStream({ pull, cancel: () => void (isCancelled = true) });
  const error = await ensureOk(new Response(body, { status: 500 })).catch((thrown) => thrown);
  await new Promise((resolve) => setTimeout(resolve, 10));
  equal([error.body.length, isCancelled], [64000, true]);
});

check('trustStatus keeps the status of middleware, and not that of an upstream', () => {
  const statusOf = (fields) => toProblem(Object.assign(new Error('private'), fields), { trustStatus: true }).status;
  equal([statusOf({ status: 401 }), statusOf({ status: 401, response: {} })], [401, 500]);
});
