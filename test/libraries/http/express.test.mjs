import * as Boom from '@hapi/boom';
import cors from 'cors';
import express5 from 'express';
import { expressjwt } from 'express-jwt';
import OpenApiValidator from 'express-openapi-validator';
import express4 from 'express4';
import { createError } from 'h3';
import createHttpError from 'http-errors';
import { Passport } from 'passport';
import { BasicStrategy } from 'passport-http';
import serveStatic from 'serve-static';
import { expressErrorHandler } from '../../support/kit.mjs';
import { serve } from '../../support/loopback.mjs';
import {
  MIDDLEWARE_HEADERS,
  ORIGIN,
  ROUTE_HEADERS,
  testAgainstDefault,
  testLateFailure,
  testUnchanged,
  THROWN,
} from './compare.mjs';

const apiSpec = () => ({
  openapi: '3.0.0',
  info: { title: 'shop', version: '1' },
  paths: {
    '/api/orders': {
      post: {
        parameters: [{ name: 'id', in: 'query', required: true, schema: { type: 'integer' } }],
        responses: { 200: { description: 'ok' } },
      },
    },
  },
});

const starter = (express) => (t, options) => {
  const passport = new Passport().use(new BasicStrategy((user, password, done) => done(null, false)));
  const app = express()
    .use(cors({ origin: [ORIGIN] }), (req, res, next) => next(void res.set(MIDDLEWARE_HEADERS)))
    .use('/json', express.json())
    .use('/jwt', expressjwt({ secret: 'made-up', algorithms: ['HS256'] }))
    .use('/passport', passport.authenticate('basic', { session: false, failWithError: true }))
    .use('/files', serveStatic('test/libraries/cases', { fallthrough: false, maxAge: 99_000 }))
    .get('/throw/:name', (req, res, next) => next(res.set(ROUTE_HEADERS) && THROWN[req.params.name][0]()))
    .get('/chosen', (req, res, next) => next(res.status(409).set('cache-control', 'no-store') && new Error('PRIVATE')))
    .get('/boom', (req, res, next) => next(Boom.unauthorized('Log in', 'Bearer')))
    .get('/h3', (req, res, next) =>
      next(createError({ statusCode: 403, statusMessage: 'Not yours', message: 'PRIVATE' })),
    )
    .use('/form', express.urlencoded({ extended: true, parameterLimit: 1 }))
    .use('/small', express.text({ type: '*/*', limit: 2 }))
    .use('/verified', express.json({ verify: () => JSON.parse('') }))
    .use(
      '/router',
      express.Router().get('/', (req, res, next) => next('router')),
    )
    .param('user', (req, res, next) => next(createHttpError(404, 'No user')))
    .get('/users/:user', (req, res) => res.end())
    .get('/ok', (req, res, next) => next('route'))
    .get('/ok', (req, res) => res.json({ ok: true }))
    .get('/redirect', (req, res) => res.redirect('/ok'))
    .get('/recovered', (req, res, next) => next(new Error('PRIVATE')))
    .use('/recovered', (err, req, res, next) => (err ? res.send('from the cache') : next()))
    .get('/text', (req, res, next) => next('PRIVATE'))
    .get('/object', (req, res, next) => next({ status: 422, message: 'PRIVATE' }))
    .get('/odd-status', (req, res, next) => next(Object.assign(new Error('PRIVATE'), { status: 302 })))
    .get('/busy', (req, res, next) => next(createHttpError(503, 'PRIVATE', { headers: { 'retry-after': '9' } })))
    .get('/format', (req, res) => res.format({ html: () => res.end() }))
    .get('/download', (req, res) => res.download('PRIVATE.txt'))
    .get('/view', (req, res) => res.render('PRIVATE'))
    .get('/bigint', (req, res) => res.json({ id: 1n }))
    .get('/late', (req, res, next) => res.write('part', () => next(THROWN.plain[0]())))
    .use(OpenApiValidator.middleware({ apiSpec: apiSpec(), ignorePaths: /^(?!\/api)/ }));
  return serve(t, options ? app.use(expressErrorHandler(options)) : app);
};

const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

const failures = [
  ['/json', 400, { init: { method: 'POST', body: '{bad' }, detail: /JSON/ }],
  ['/jwt', 401],
  ['/passport', 401, { headers: { 'www-authenticate': /^Basic/ } }],
  ['/api/orders?id=x', 400, { init: { method: 'POST' } }],
  ['/api/orders', 405, { headers: { allow: 'POST' } }],
  ['/files/none.txt', 404],
  [
    '/files/index.mjs',
    416,
    {
      init: { headers: { range: 'bytes=99999-' } },
      headers: { 'content-range': /^bytes \*\/\d+$/, 'last-modified': null },
      detail: /^$/,
    },
  ],
  ['/throw/%E0%A4%A', 400],
  ['/chosen', 409, { isBug: true, headers: { 'cache-control': 'no-store' } }],
  ['/boom', 401, { headers: { 'www-authenticate': /^Bearer/ }, detail: /^Log in$/, theirs: 500 }],
  ['/json?', 415, { init: { method: 'POST', body: '{}', headers: { 'content-encoding': 'x' } }, detail: /encoding/ }],
  ['/form', 413, { init: { method: 'POST', body: 'a=1&b=2', headers: FORM }, detail: /too many/ }],
  ['/small', 413, { init: { method: 'POST', body: 'long' }, detail: /too large/ }],
  ['/verified', 403, { init: { method: 'POST', body: '{}' }, detail: /JSON/ }],
  ['/files/index.mjs?', 412, { init: { headers: { 'if-match': '"0"' } }, headers: { 'last-modified': null } }],
  ['/users/7', 404, { detail: /^No user$/ }],
  ['/text', 500],
  ['/object', 422],
  ['/odd-status', 500],
  ['/busy', 503, { headers: { 'retry-after': '9' } }],
  ['/format', 406, { init: { headers: { accept: 'application/json' } } }],
  ['/download', 404],
  ['/view', 500],
  ['/bigint', 500],
  ['/h3', 403, { detail: /^Not yours$/ }],
];

for (const [name, express] of Object.entries({ 'Express 5': express5, 'Express 4': express4 })) {
  testAgainstDefault(name, starter(express), failures);
  testUnchanged(name, starter(express), [
    ['/ok'],
    ['/ok', { method: 'OPTIONS' }],
    ['/redirect'],
    ['/recovered'],
    ['/router'],
    ['/none'],
    ['/files/index.mjs'],
  ]);
  testLateFailure(name, starter(express));
}
