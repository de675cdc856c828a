// docs/api.md against the code: its headings, its signatures and its tables of options.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../support/bundle.mjs';
import { compile } from '../support/compile.mjs';
import { createDocsProject } from '../support/docs.mjs';

const require = createRequire(import.meta.url);
const read = (path) => readFileSync(join(root, path), 'utf8');
const page = read('docs/api.md');

/** Splits a text at its headings of one level, as `[heading, text]`. */
const splitAt = (marks, text) =>
  text
    .split(`\n${marks} `)
    .slice(1)
    .map((part) => [part.slice(0, part.indexOf('\n')), part]);

const entries = Object.keys(require('causekit/package.json').exports)
  .filter((path) => !/\.\w+$/.test(path))
  .map((path) => `causekit${path.slice(1)}`);
const chapters = new Map(splitAt('##', page));
const statusRows = [...page.matchAll(/^\| (\d{3}) \| `(\w+)` \|$/gm)].map(([, status, name]) => [name, Number(status)]);

/** The sections of an entry whose heading starts with a name in backticks, as `[name, text]`. */
const listSections = (entry) =>
  splitAt('###', chapters.get(entry) ?? '').flatMap(([heading, text]) =>
    heading.startsWith('`') ? [[heading.split('`')[1], text]] : [],
  );

for (const entry of entries) {
  test(`every export of ${entry} has a heading, a signature and an example`, () => {
    const sections = listSections(entry);
    const documented = [...sections, ...(entry === 'causekit/http' ? statusRows : [])].map(([name]) => name);
    assert.deepEqual(documented.sort(), Object.keys(require(entry)).sort());
    for (const [name, text] of sections) {
      assert.match(text, new RegExp(`^\`\`\`ts signature\n(function|class|const) ${name}\\b`, 'm'));
      assert.match(text, new RegExp(`^import \\{.* ${name}\\b.*\\} from '${entry}';`, 'm'));
    }
  });
}

test('each status class is listed with its status', () => {
  for (const [name, status] of statusRows) assert.equal(new (require('causekit/http')[name])().status, status, name);
});

const HELPERS = `
  type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  type Mutual<A, B> = [A, B] extends [B, A] ? true : false;`;

/** Assignability would accept a missing optional parameter or overload, so a function's type must be identical. */
function compareFunction(name) {
  const [documented, real] = [`typeof Documented.${name}`, `typeof real.${name}`];
  // The page leaves out this function's stand-in for `NoInfer`, which is not exported.
  if (name !== 'wrapErrors') return [`Identical<${documented}, ${real}>`];
  return [`Mutual<${documented}, ${real}>`, `Mutual<Parameters<${documented}>, Parameters<${real}>>`];
}

/** A class may leave its statics out. */
const compareClass = (name) => [
  `typeof real.${name} extends typeof Documented.${name} ? true : false`,
  `Mutual<ConstructorParameters<typeof Documented.${name}>, ConstructorParameters<typeof real.${name}>>`,
  `Mutual<keyof InstanceType<typeof Documented.${name}>, keyof InstanceType<typeof real.${name}>>`,
];

/** A table whose first heading is a type must list exactly the keys of that type. */
function compareTables(chapter) {
  return [...chapter.matchAll(/^\| `([A-Z][\w.]+)` \|.*\n\| ---.*\n((?:\|.*\n)+)/gm)].map(([, type, rows]) => {
    const keys = rows.match(/^\|[^|]*/gm).flatMap((cell) => cell.match(/\w+/g).map((key) => `'${key}'`));
    const typeArguments = type === 'ErrorDefinition' ? '<unknown, unknown, unknown, unknown>' : '';
    return `Mutual<keyof ${type}${typeArguments}, ${keys.join(' | ')}>`;
  });
}

/** The names that a signature may use: all that the entry exports, and the root entry's options and base class. */
function importNames(entry) {
  if (entry === 'causekit/verror') return `import { Info, MultiError, Options, VError } from '${entry}';`;
  const declarations = read(`types/${entry.split('/')[1] ?? 'index'}.d.ts`);
  const own = [...declarations.matchAll(/^export (?:type )?\{(.*)\}/gm)].flatMap(([, names]) => names.match(/\w+/g));
  const shared = ['ErrorWithCause', 'SerializeOptions'].filter((name) => !own.includes(name));
  return `import { ${own} } from '${entry}';\nimport { ${shared} } from 'causekit';`;
}

function writeChecks(project, entry) {
  const chapter = chapters.get(entry);
  const signatures = [...chapter.matchAll(/^```ts signature\n((\w+) (\w+)[^]*?)^```/gm)];
  const checks = [
    ...signatures.flatMap(([, , kind, name]) => (kind === 'function' ? compareFunction(name) : compareClass(name))),
    ...compareTables(chapter),
  ];
  const lines = [
    `import * as real from '${entry}';`,
    importNames(entry),
    HELPERS,
    `declare namespace Documented {\n${signatures.map(([, text]) => text).join('')}}`,
    // The compiler prints the type of a failed check, which is its source.
    ...checks.map((check) => `true satisfies (${check}) extends true ? true : ${JSON.stringify(check)};`),
  ];
  const file = `${entry.replace('/', '-')}.mts`;
  project.write(file, lines.join('\n'));
  return file;
}

test('the signatures and the tables of options agree with the declarations', () => {
  const project = createDocsProject();
  const files = entries.map((entry) => writeChecks(project, entry));
  const options = { noEmit: true, emitDeclarationOnly: false, declaration: false, skipLibCheck: true };
  assert.equal(compile(project, files, { ...options, noErrorTruncation: true }), '');
});
