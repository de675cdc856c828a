// Compiled beside the real packages: what we give must be what they take.
import { createServer } from 'node:http';
import type { Span } from '@opentelemetry/api';
import { ensureOk, expressErrorHandler, fastifyErrorHandler, honoErrorHandler, koaErrorHandler } from 'causekit/http';
import { pinoOptions, toException, winstonFormat } from 'causekit/log';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { pino } from 'pino';
import { pinoHttp } from 'pino-http';
import winston from 'winston';

createServer(express().use(expressErrorHandler({ trustStatus: false })));
Fastify({ logger: pinoOptions(), frameworkErrors: fastifyErrorHandler() }).setErrorHandler(fastifyErrorHandler());
Fastify({ http2: true }).setErrorHandler(fastifyErrorHandler());
new Koa().use(koaErrorHandler());
new Hono<{ Variables: { user: string } }>().onError(honoErrorHandler());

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
