// Compiled beside the real packages: what we give must be what they take.
import { createServer } from 'node:http';
import type { Span } from '@opentelemetry/api';
import { ensureOk, errorHandler, type HandlerOptions, toResponse, toProblem, ResponseError, ServiceUnavailableError, expressErrorHandler, fastifyErrorHandler, honoErrorHandler, koaErrorHandler } from 'causekit/http';
import { pinoOptions, toException, winstonFormat } from 'causekit/log';
import express from 'express';
import Fastify, { type FastifyRequest } from 'fastify';
import { type Context, Hono } from 'hono';
import Koa from 'koa';
import { pino } from 'pino';
import { pinoHttp } from 'pino-http';
import winston from 'winston';

createServer(express().use(expressErrorHandler({ trustStatus: false })));
Fastify({ logger: pinoOptions(), frameworkErrors: fastifyErrorHandler() }).setErrorHandler(fastifyErrorHandler());
Fastify({ http2: true }).setErrorHandler(fastifyErrorHandler());
new Koa().use(koaErrorHandler());
new Hono<{ Variables: { user: string } }>().onError(honoErrorHandler());

expressErrorHandler({ redact: ['pin'], omit: [/sql/], onError: (err, problem, req: express.Request) => req.log.error(req.path) });
expressErrorHandler({ onError: (err, problem, req) => req.method });
fastifyErrorHandler({ onError: (err, problem, request: FastifyRequest) => request.id });
koaErrorHandler({ onError: (err, problem, ctx: Koa.Context) => ctx.path });
honoErrorHandler({ onError: (err, problem, c: Context) => c.req.path });
toResponse(1, new Request('/'), { onError: (err, problem, request) => request.url });
// @ts-expect-error Koa gives its context
koaErrorHandler({ onError: (err, problem, req: express.Request) => req.path });
expressErrorHandler({ requestId: (req: express.Request) => req.get('x-trace'), body: (problem, err, req) => req.path });
fastifyErrorHandler({ requestId: true, fallback: (err) => (err ? new ServiceUnavailableError() : undefined) });
koaErrorHandler({ body: (problem, err, ctx: Koa.Context) => ({ ...problem, path: ctx.path }) });
honoErrorHandler({ requestId: (c: Context) => c.req.header('x-trace') });
toResponse(1, new Request('/'), { requestId: (request) => request.url.length });
toProblem(1, { fallback: () => undefined });
// @ts-expect-error only a handler has a request
toProblem(1, { requestId: true });
// @ts-expect-error the id comes from a function
errorHandler({ requestId: 'x-request-id' });
// @ts-expect-error a plain error has no status
errorHandler({ fallback: () => new Error() });
const received: { requestId?: string; retryable?: boolean; detail?: string } = new ResponseError('m', { status: 503, requestId: 'r', retryable: false, detail: 'd' });
const shared: HandlerOptions = { onError: (err, problem) => problem.status };
express().use(errorHandler(shared), expressErrorHandler(shared));
Fastify().setErrorHandler(fastifyErrorHandler(shared));
toResponse(1, undefined, shared);

const response: Response = await ensureOk(fetch('/'));
// @ts-expect-error a URL is no response
await ensureOk(response.url);

pino({ ...pinoOptions({ omit: ['sql'] }), level: 'info' }).error({ err: new Error() });
pinoHttp(pinoOptions());
pinoHttp({ logger: pino(pinoOptions()) });
winston.createLogger({ format: winston.format.combine(winstonFormat(), winston.format.json()) });
winston.createLogger({ format: winstonFormat() });
declare const span: Span;
span.recordException(toException(new Error()));
