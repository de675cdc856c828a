// The overrides of docs/migration.md, as written, with real dependents of verror and pony-cause.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { bundle, root } from '../support/bundle.mjs';
import { compile } from '../support/compile.mjs';
import { blocksOf } from '../support/docs.mjs';
import { createProject, pack } from '../support/project.mjs';

const blocksUnder = (title) => blocksOf('docs/migration.md').filter(({ heading }) => heading === title);

const PROGRAM = `
  const jsprim = require('jsprim');
  const restify = require('restify-errors');
  const Teapot = restify.makeConstructor('Teapot', { statusCode: 418 });
  const errors = [
    jsprim.parseInteger('12x'),
    jsprim.validateJsonObject({ properties: { age: { type: 'number' } } }, { age: 'old' }),
    new restify.NotFoundError({ cause: new Error('low'), info: { id: 7 } }, 'no user %d', 7),
    new restify.InternalError(new restify.BadRequestError('bad %j', { a: 1 }), 'top'),
    new Teapot('short and stout'),
  ];
  const print = (error) => [String(error), error, Object.keys(error), restify.info(error), restify.fullStack(error).match(/^\\S.*/gm)];
  console.log(JSON.stringify(errors.map(print)));
  console.log(errors.slice(1).map((error) => error instanceof require('causekit/verror')).join());`;

test('jsprim and restify-errors build and print their errors as before', () => {
  const project = createProject();
  const [shim, shimManifest, additions] = blocksUnder('Replacing verror in your dependencies');
  const { devDependencies: versions } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const dependencies = {
    causekit: `file:${pack(project)}`,
    jsprim: versions.jsprim,
    'restify-errors': versions['restify-errors'],
  };
  const added = JSON.parse(additions.text);

  project.write('verror-shim/index.js', shim.text);
  project.write('verror-shim/package.json', shimManifest.text);
  project.write('package.json', JSON.stringify({ ...added, dependencies: { ...dependencies, ...added.dependencies } }));
  project.install('--prefer-offline');

  const after = project.run('node', '-e', PROGRAM).split('\n');
  const before = project
    .run('node', '-e', `require = module.constructor.createRequire(${JSON.stringify(root)});${PROGRAM}`)
    .split('\n');
  assert.deepEqual([before[1], after[1]], ['false,false,false,false', 'true,true,true,true']);
  assert.deepEqual(JSON.parse(after[0]), JSON.parse(before[0]));
});

test("a bundler's alias redirects it too", () => {
  assert.equal(
    bundle("export default require('verror')", { alias: { verror: 'causekit/verror' } }),
    bundle("export default require('causekit/verror')"),
  );
});

const UMZUG_PROGRAM = `
  import { createRequire } from 'node:module';
  import { ErrorWithCause, messageWithCauses } from 'pony-cause';
  import { memoryStorage, Umzug } from 'umzug';
  const migrations = [{ name: 'add-users', up: () => Promise.reject(new Error('no such table')) }];
  const err = await new Umzug({ migrations, storage: memoryStorage() }).up().catch((error) => error);
  const { name } = createRequire(import.meta.resolve('umzug'))('pony-cause/package.json');
  console.log(JSON.stringify([name, err instanceof ErrorWithCause, err.name, err.info.name, err.cause.message]));
  console.log(messageWithCauses(err));`;

test('umzug runs and compiles with causekit in place of pony-cause', () => {
  const project = createProject();
  const added = JSON.parse(blocksUnder('Replacing pony-cause in your dependencies')[0].text);
  pack(project);
  project.write('package.json', JSON.stringify({ ...added, dependencies: { umzug: '3.8.2', ...added.dependencies } }));
  project.install('--prefer-offline');

  project.write('migrate.mjs', UMZUG_PROGRAM);
  const [facts, message] = project.run('node', 'migrate.mjs').split('\n');
  assert.deepEqual(JSON.parse(facts), ['causekit', true, 'MigrationError', 'add-users', 'no such table']);
  assert.equal(message, 'Migration add-users (up) failed: Original error: no such table');

  project.write(
    'typed.mts',
    "import type { MigrationError } from 'umzug';\nexport type Cause = MigrationError['cause'];",
  );
  const nodeTypes = { types: ['node'], typeRoots: [join(root, 'node_modules/@types')] };
  assert.equal(compile(project, ['typed.mts'], nodeTypes), '');
});
