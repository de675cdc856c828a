import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../support/bundle.mjs';
import { createProject, pack } from '../support/project.mjs';

const JOB = `
  const err = new ErrorWithCause('could not save', { cause: new NotFoundError('no table') });
  console.log(messageWithCauses(new VError(err, 'top')), findCauseByReference(err, HttpError).status, err.cause instanceof ErrorWithCause, toException(err).name);`;
const NAMES = '{ ErrorWithCause, findCauseByReference, messageWithCauses }';

function assertRunsTheMainJob(project) {
  project.write(
    'job.mjs',
    `import ${NAMES} from 'causekit'; import { HttpError, NotFoundError } from 'causekit/http'; import { VError } from 'causekit/verror'; import { toException } from 'causekit/log'; ${JOB}`,
  );
  project.write(
    'job.cjs',
    `const ${NAMES} = require('causekit'), { HttpError, NotFoundError } = require('causekit/http'), VError = require('causekit/verror'), { toException } = require('causekit/log'); ${JOB}`,
  );
  for (const file of ['job.mjs', 'job.cjs'])
    assert.equal(project.run('node', file), 'top: could not save: no table 404 true ErrorWithCause\n');

  project.write(
    'mini.mjs',
    `import { ErrorWithCause } from 'causekit/mini'; import { messageWithCauses } from 'causekit/mini.min.mjs';
    console.log(messageWithCauses(new ErrorWithCause('a', { cause: 'b' })));`,
  );
  assert.equal(project.run('node', 'mini.mjs'), 'a: b\n');

  project.write(
    'same.cjs',
    "import('causekit').then((kit) => console.log(kit.ErrorWithCause === require('causekit').ErrorWithCause));",
  );
  assert.equal(project.run('node', 'same.cjs'), 'true\n');
  assert.deepEqual(
    readdirSync(join(project.dir, 'node_modules')).filter((name) => !name.startsWith('.')),
    ['causekit'],
  );
}

const project = createProject();
const tarball = pack(project);

test('installs from a tarball, with no dependencies', () => {
  project.install('--offline', tarball);
  assertRunsTheMainJob(project);
});

test('installs from a git URL, which builds it', () => {
  const [repository, user] = [createProject(), createProject()];
  for (const name of ['lib', 'types', 'scripts', 'index.mjs', 'index.cjs', 'tsconfig.json', '.gitignore'])
    cpSync(join(root, name), join(repository.dir, name), { recursive: true });
  // npm installs every development dependency before it builds. The build needs only this one.
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  repository.write(
    'package.json',
    JSON.stringify({ ...manifest, devDependencies: { rolldown: manifest.devDependencies.rolldown } }),
  );
  repository.run('git', 'init', '-q');
  repository.run('git', 'add', '.');
  repository.run(
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@localhost',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-qm',
    'test',
  );

  user.install('--prefer-offline', `git+${pathToFileURL(repository.dir)}`);
  assertRunsTheMainJob(user);
});

test('publint and attw find nothing', () => {
  assert.match(project.run(join(root, 'node_modules/.bin/publint'), '--strict', tarball), /All good/);
  assert.match(
    project.run(join(root, 'node_modules/.bin/attw'), '--no-definitely-typed', tarball),
    /No problems found/,
  );
});

test('npm start shows the reason that err.message hides', () => {
  const output = project.run('node', join(root, 'examples/start.mjs'));
  assert.match(
    output,
    /^err\.message +could not charge the card\nmessageWithCauses +could not charge the card: fetch failed: connect ECONNREFUSED/,
  );
  assert.match(output, /\nserializeError +\{"name":"ErrorWithCause".*"code":"ECONNREFUSED"/);
  assert.match(output, /\nisTransient +true: the retry gives 1.08/);
  assert.match(output, /\n {2}└─ ErrorWithCause: could not charge the card {2}\(orderId: 812\)\n/);
  assert.match(
    output,
    /\nsource at quote \(examples\/start\.mjs:\d+:\d+\)\n[^]*> \d+ │ +throw new ErrorWithCause\('could not get a quote'/,
  );
});
