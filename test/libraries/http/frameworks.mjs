// One route on every kind of server, for the rules that hold for all handlers.
import { getRequestListener } from '@hono/node-server';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import * as kit from '../../support/kit.mjs';
import { serve } from '../../support/loopback.mjs';
import { serveNest } from './nest.mjs';

/** What a route gets: `request` is the framework's own, and `signal` aborts when the client leaves. */
function routeOf(request, req, res) {
  const controller = new AbortController();
  res.once('close', () => controller.abort());
  const setStatus = (status) => (res.statusCode = status);
  return { request, req, res, signal: controller.signal, setStatus, setHeader: res.setHeader.bind(res) };
}

const serveFetch = (t, fetch) => serve(t, getRequestListener(fetch, { overrideGlobalObjects: false }));

const serveExpress = (express) => (t, work, options) =>
  serve(
    t,
    express()
      .use((req, res, next) => work(routeOf(req, req, res)).catch(next))
      .use(kit.expressErrorHandler(options)),
  );

/** Each is `(t, work, options) => origin`, where `work` is an async function that fails. */
export const onNode = {
  'node:http'(t, work, options) {
    const handle = kit.errorHandler({ trustStatus: true, ...options });
    return serve(t, (req, res) => work(routeOf(req, req, res)).catch((err) => handle(err, req, res)));
  },
  'Express 5': serveExpress(express5),
  'Express 4': serveExpress(express4),
  Nest: (t, work, options = {}) => serveNest(t, [['{*path}', (req, res) => work(routeOf(req, req, res))]], options),
  Fastify(t, work, options) {
    const app = Fastify({ forceCloseConnections: true }).setErrorHandler(kit.fastifyErrorHandler(options));
    app.addContentTypeParser('*', (request, payload, done) => done(null));
    app.all('*', (request, reply) => work(routeOf(request, request.raw, reply.raw)));
    t.after(() => app.close());
    return app.listen({ port: 0, host: '127.0.0.1' });
  },
  Koa(t, work, options) {
    const app = new Koa().use(kit.koaErrorHandler(options));
    app.use((ctx) => work({ ...routeOf(ctx, ctx.req, ctx.res), setStatus: (status) => (ctx.status = status) }));
    // Koa tells of a broken socket by itself. Our copies are those with `expose`.
    app.on('error', (err) => 'expose' in err && console.error(err.stack));
    return serve(t, app.callback());
  },
};

export const servers = {
  ...onNode,
  Hono(t, work, options) {
    const app = new Hono().onError(kit.honoErrorHandler(options));
    app.all('*', (c) =>
      work({ request: c, raw: c.req.raw, signal: c.req.raw.signal, setStatus: c.status, setHeader: c.header }),
    );
    return serveFetch(t, app.fetch);
  },
};

/** `toResponse` reports nothing by itself, and has no response to take over. */
export const withToResponse = {
  ...servers,
  toResponse: (t, work, options) =>
    serveFetch(t, (request) =>
      work({ request, raw: request, signal: request.signal }).catch((err) =>
        kit.toResponse(err, request, { trustStatus: true, ...options }),
      ),
    ),
};

export function watchConsole(t) {
  const printed = [];
  t.mock.method(console, 'error', (text) => printed.push(String(text)));
  return printed;
}

/** Waits for what a server does after the client is done with it. */
export async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 2));
}
