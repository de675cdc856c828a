// The examples and recipes of the docs that need a library.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import createFastifyError from '@fastify/error';
import * as Boom from '@hapi/boom';
import axios from 'axios';
import ModernError from 'modern-errors';
import { assertShows, blocksOf, createDocsProject, librariesOf, testExamples } from '../support/docs.mjs';
import { rejected } from '../support/errors.mjs';
import { ErrorWithCause, formatError } from '../support/kit.mjs';
import { serve } from '../support/loopback.mjs';

const project = createDocsProject();
testExamples(project, (text) => librariesOf(text).length > 0);

test('the README shows what the console and the report print', async (t) => {
  const origin = await serve(t, (_, res) =>
    res.writeHead(422, { 'content-type': 'application/json' }).end('{"error":"email is taken"}'),
  );
  const cause = await rejected(
    axios.post(`${origin}/users?api_key=abc`, {}, { headers: { Authorization: 'Bearer s3cr3t' }, proxy: false }),
  );
  const err = new ErrorWithCause('could not sign up', { cause, info: { plan: 'free' } });
  const [native, report] = blocksOf('README.md').filter(({ heading }) => heading === 'Reports');

  const printed = inspect(err);
  assert.ok(printed.split('\n').length > 100 && !printed.includes('email is taken'));
  for (const line of native.text.split('\n').filter((one) => one !== '…')) assert.ok(printed.includes(line), line);
  assertShows(`${formatError(err, { frames: false })}\n`.replace(origin, 'http://127.0.0.1:4000'), report.text);
});

test('Boom, @fastify/error and modern-errors behave as the migration page says', () => {
  const cause = new Error('low');
  assert.deepEqual(
    [Boom.internal('m'), Boom.badGateway('m')].map(({ output }) => output.payload.message === 'm'),
    [false, true],
  );
  assert.ok(Boom.isBoom(Boom.notFound(), 404) && Boom.boomify(cause, { statusCode: 502 }) === cause);

  const error = createFastifyError('NO_USER', 'No user %s', 404, TypeError)(7, { cause });
  assert.deepEqual(
    [error.name, error.message, error.cause, error instanceof TypeError],
    ['FastifyError', 'No user 7', cause, true],
  );

  const InputError = ModernError.subclass('InputError', { props: { a: 1 } });
  const merged = new InputError('m', { cause: new Error('low'), props: { b: 2 }, errors: [cause] });
  assert.deepEqual(
    [merged.message, merged.cause, merged.a, merged.b, merged.errors.length],
    ['low\nm', undefined, 1, 2, 1],
  );
  assert.ok(InputError.normalize('text') instanceof InputError);
});
