import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as Nest from '@nestjs/common';
import cors from 'cors';
import { expressjwt } from 'express-jwt';
import { throwError } from 'rxjs';
import {
  ask,
  MIDDLEWARE_HEADERS,
  ORIGIN,
  ROUTE_HEADERS,
  testAgainstDefault,
  testLateFailure,
  testUnchanged,
  THROWN,
} from './compare.mjs';
import { serveNest } from './nest.mjs';

const fail = (error) => () => Promise.reject(error);
const errors = [{ field: 'email', message: 'taken' }];

/** The bodies of exceptions whose every member must arrive. */
const BODIES = {
  coded: { code: 'EMAIL_TAKEN', errors },
  custom: { error: 'This is a custom message', retryIn: 0, until: new Date(0) },
  issues: { message: errors },
};

const routes = [
  ['throw/:name', (req, res) => Promise.reject(res.set(ROUTE_HEADERS) && THROWN[req.params.name][0]())],
  ['body/:name', (req) => Promise.reject(new Nest.ConflictException(BODIES[req.params.name]))],
  ['ok', () => ({ ok: true }), Nest.HttpCode(202)],
  ['redirect', () => {}, Nest.Redirect('/ok')],
  ['own', fail(new Error()), Nest.UseFilters({ catch: (_, host) => host.getArgByIndex(1).status(418).send('own') })],
  ['list', fail(new Nest.BadRequestException(['a is empty', 'b is long']))],
  ['text', fail(new Nest.HttpException('Not yours', 403, { cause: new Error('PRIVATE'), errorCode: 'NOT_YOURS' }))],
  ['coded', fail(new Nest.GoneException('Sold out', { errorCode: 'SOLD_OUT' }))],
  ['fresh', (req, res) => Promise.reject(res.set(ROUTE_HEADERS) && new Nest.HttpException('', 304))],
  [
    'moved',
    (req, res) => Promise.reject(res.location('/ok') && new Nest.HttpException('Moved', 302, { errorCode: 'MOVED' })),
  ],
  ['queued', fail(new Nest.HttpException({ job: 7 }, 202))],
  ['described', fail(new Nest.BadRequestException('Too long', { description: 'Bad name' }))],
  ['error', fail(new Nest.BadRequestException(new Error('PRIVATE')))],
  ['busy', fail(new Nest.ServiceUnavailableException({ message: 'PRIVATE', host: 'PRIVATE' }))],
  ['hidden', fail(new Nest.BadGatewayException('PRIVATE', { cause: new Nest.NotFoundException('PRIVATE') }))],
  ['guarded', () => 'PRIVATE', Nest.UseGuards({ canActivate: () => false })],
  ['pipe', () => new Nest.ParseIntPipe().transform('x')],
  ['stream', () => throwError(() => new Nest.GoneException('Sold out'))],
  ['chosen', (req, res) => res.status(404).none.length],
  ['late', (req, res) => new Promise((_, reject) => res.write('part', () => reject(THROWN.plain[0]())))],
];

const jwt = expressjwt({ secret: 'made-up', algorithms: ['HS256'] }).unless({ path: /^(?!\/jwt)/ });
const start = (t, options) =>
  serveNest(
    t,
    routes,
    options,
    cors({ origin: [ORIGIN] }),
    (req, res, next) => next(void res.set(MIDDLEWARE_HEADERS)),
    jwt,
  );

testAgainstDefault('Nest', start, [
  ['/no/route', 404, { detail: /^Cannot GET/ }],
  ['/ok', 400, { init: { method: 'POST', body: '{bad' }, detail: /JSON/ }],
  ['/ok?', 413, { init: { method: 'POST', body: `["${'x'.repeat(2e5)}"]` }, detail: /too large/ }],
  ['/list', 400, { detail: /^a is empty; b is long$/ }],
  ['/text', 403, { detail: /^Not yours$/, members: { code: 'NOT_YOURS' } }],
  ['/described', 400, { detail: /^Too long$/, members: { error: 'Bad name' } }],
  ['/error', 400],
  ['/busy', 503],
  ['/hidden', 502],
  ['/guarded', 403, { detail: /^Forbidden resource$/ }],
  ['/pipe', 400, { detail: /numeric string/ }],
  ['/stream', 410, { detail: /^Sold out$/ }],
  ['/chosen', 500],
  ['/jwt', 401, { theirs: 500 }],
]);
testUnchanged('Nest', start, [['/ok'], ['/redirect'], ['/own'], ['/fresh'], ['/moved'], ['/queued']]);
testLateFailure('Nest', start);

test("Nest: a 4xx has each member of the exception's body, and none is said twice", async (t) => {
  const [ours, own] = [await start(t, {}), await start(t)];
  const bodyOf = async (origin, path) => JSON.parse((await ask(origin, path)).text);
  for (const path of Object.keys(BODIES).map((name) => `/body/${name}`)) {
    const expected = { type: 'about:blank', title: 'Conflict', status: 409, ...(await bodyOf(own, path)) };
    assert.deepEqual(await bodyOf(ours, path), expected);
  }
  assert.deepEqual(Object.keys(await bodyOf(ours, '/list')), ['type', 'title', 'status', 'detail']);
  const { code, errorCode } = await bodyOf(ours, '/coded');
  assert.deepEqual([code, errorCode], [(await bodyOf(own, '/coded')).errorCode, undefined]);
});

test('Nest: an exception with a status below 400 is not reported', async (t) => {
  const printed = t.mock.method(console, 'error', () => {});
  assert.deepEqual([(await ask(await start(t, {}), '/fresh')).status, printed.mock.callCount()], [304, 0]);
});
