import { bodyParser } from '@koa/bodyparser';
import cors from '@koa/cors';
import Koa from 'koa';
import { koaErrorHandler } from '../../support/kit.mjs';
import { serve } from '../../support/servers.mjs';
import { MIDDLEWARE_HEADERS, ORIGIN, ROUTE_HEADERS, testAgainstDefault, testLateFailure, THROWN } from './compare.mjs';

const routes = {
  throw(ctx, name) {
    ctx.set(ROUTE_HEADERS);
    throw THROWN[name][0]();
  },
  assert: (ctx) => ctx.throw(403, 'Not yours'),
  chosen(ctx) {
    Object.assign(ctx, { status: 409, body: { half: 'PRIVATE' }, respond: false });
    throw new Error('PRIVATE');
  },
  async late(ctx) {
    await new Promise((resolve) => ctx.res.write('part', resolve));
    throw THROWN.plain[0]();
  },
};

function start(t, options) {
  const app = new Koa();
  if (options) app.use(koaErrorHandler(options));
  app.use(cors({ origin: ORIGIN })).use((ctx, next) => next(ctx.set(MIDDLEWARE_HEADERS)));
  app.use(bodyParser({ jsonLimit: 100 })).use((ctx) => {
    const [, route, name] = ctx.path.split('/');
    return routes[route](ctx, name);
  });
  return serve(t, app.callback());
}

testAgainstDefault('Koa', start, [
  ['/bad-json', 400, { init: { method: 'POST', body: '{bad' } }],
  ['/too-large', 413, { init: { method: 'POST', body: `["${'x'.repeat(200)}"]` }, detail: /too large/ }],
  ['/assert', 403, { detail: /^Not yours$/ }],
  ['/chosen', 409, { theirs: 500 }],
]);
testLateFailure('Koa', start);
