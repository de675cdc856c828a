import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { Linter } from 'eslint';
import { bundle, bundles, gzippedSize, importBundle } from '../support/bundle.mjs';

for (const { name, source, ceiling } of bundles) {
  test(`a bundle of ${name} is at most ${ceiling} bytes`, () => {
    const size = gzippedSize(source);
    assert.ok(size <= ceiling, `${size} bytes`);
  });
}

test('a check of an argument does not bring in the secret keys', () => {
  const sizeOf = (name) => gzippedSize(`export { ${name} } from 'causekit'`);
  assert.ok(sizeOf('findCause') <= sizeOf('findCauseByReference') + 200);
  assert.doesNotMatch(
    bundle("export { findCause, findCauseByCode, dropFrames, setCause } from 'causekit'"),
    /redacted/,
  );
});

test('a require of causekit/mini loads nothing of the root entry but the class', () => {
  assert.ok(
    bundle("require('causekit/mini')", { platform: 'node', mainFields: ['main'], conditions: [] }).length < 4000,
  );
});

test('a bundle holds only what it imports', () => {
  assert.equal(bundle("import 'causekit'; import 'causekit/mini'; import 'causekit/http'; import 'causekit/log';"), '');
  assert.deepEqual(
    bundle("export { NotFoundError } from 'causekit/http'")
      .match(/"\w+Error"/g)
      .sort(),
    ['"HttpError"', '"NotFoundError"'],
  );
  assert.doesNotMatch(bundle("export * from 'causekit'"), /sprintf|Not Found|logMethod|splat/);
});

test('names survive minifying', async () => {
  const { errors } = await importBundle(`
    import { defineError, ErrorWithCause } from 'causekit';
    import { HttpError, NotFoundError } from 'causekit/http';
    import { WError } from 'causekit/verror';
    export const errors = [new ErrorWithCause('m'), new (defineError('Mine'))('m'), new HttpError(404, 'm'), new NotFoundError('m'), new WError('m')];`);
  const expected = ['ErrorWithCause: m', 'Mine: m', 'HttpError: m', 'NotFoundError: m', 'WError: m'];
  assert.deepEqual([errors.map(String), errors.map((error) => error.stack.split('\n')[0])], [expected, expected]);
});

test("a browser bundle runs with none of Node's globals, and has one class for import and require", () => {
  const source = `
    import { ErrorWithCause } from 'causekit';
    import { NotFoundError, toProblem } from 'causekit/http';
    import VError from 'causekit/verror';
    globalThis.result = [ErrorWithCause === require('causekit').ErrorWithCause, VError === require('causekit/verror'), toProblem(new VError(new NotFoundError(), '%j', {})).status].join();`;
  assert.equal(runInNewContext(`${bundle(source, { format: 'iife' })};result`), 'true,true,404');
});

test('the built files are ES2019', () => {
  const files = [...readdirSync('dist', { recursive: true }), '../mini.min.mjs'].filter((file) =>
    /\.[cm]js$/.test(file),
  );
  assert.ok(files.length >= 6);
  for (const file of files) {
    assert.deepEqual(
      new Linter()
        .verify(readFileSync(`dist/${file}`, 'utf8'), {
          languageOptions: { ecmaVersion: 2019 },
          linterOptions: { noInlineConfig: false, reportUnusedDisableDirectives: false },
        })
        .filter((one) => one.fatal),
      [],
      file,
    );
  }
});

test('the entries export the public names and no others', async () => {
  const namesOf = async (entry) => Object.keys(await importBundle(`export * from '${entry}'`)).join(' ');
  assert.equal(
    await namesOf('causekit'),
    'ErrorWithCause allCauses allIssues causeChain defineError deserializeError dropFrames errorFromList findCause findCauseByCode findCauseByName findCauseByReference formatError getErrorCause infoWithCauses isAbort isError isTimeout isTransient maskSecrets messageWithCauses parseStack replaceMessage retryAfterMs rootCause serializeError setCause stackWithCauses toError withContext wrapErrors',
  );
  assert.equal(await namesOf('causekit/log'), 'pinoOptions toException winstonFormat');
  assert.equal(
    (await namesOf('causekit/http')).replace(/[A-Z]\w+Error /g, ''),
    'ensureOk errorHandler expressErrorHandler fastifyErrorHandler honoErrorHandler httpErrorFor koaErrorHandler toJSend toProblem toResponse',
  );
});
