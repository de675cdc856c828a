// ESLint rules for the imports of lib/. Type-only imports and re-exports count like any other import.
import { readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { GUESSES, LAYER_EXCEPTIONS, LAYERS, partOf, WRITERS } from './layout.mjs';

/** The relative imports in a file's source, each with its position. `file` and `target` are relative to lib/. */
function parseImports(file, source) {
  return ts
    .preProcessFile(source)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ target: posix.join(posix.dirname(file), fileName).replace(/js$/, 'ts'), pos }));
}

const cache = new Map();

/** The files that a file on disk imports. The cache checks the file's time, since an editor keeps ESLint running. */
function readImports(lib, file) {
  const path = lib + file;
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return [];
  if (cache.get(path)?.modified !== stats.mtimeMs) {
    const targets = parseImports(file, readFileSync(path, 'utf8')).map(({ target }) => target);
    cache.set(path, { modified: stats.mtimeMs, targets });
  }
  return cache.get(path).targets;
}

/** The shortest chain of imports from one file to another, both included, or `undefined`. */
function findImportChain(lib, from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const next of readImports(lib, file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
}

/** Makes a rule from a function that returns what is wrong with one import, or `undefined`. */
function importRule(check) {
  return {
    meta: { type: 'problem', schema: [] },
    create: (context) => ({
      Program() {
        const [, lib, file] = /^(.*\/lib\/)(.*)$/.exec(context.filename.replaceAll('\\', '/'));
        for (const { target, pos } of parseImports(file, context.sourceCode.text)) {
          const message = check(file, target, lib);
          if (message) context.report({ message, loc: context.sourceCode.getLocFromIndex(pos) });
        }
      },
    }),
  };
}

const layerOf = (part) => LAYERS.findIndex((parts) => parts.includes(part));

function checkLayers(file, target) {
  const [from, to] = [partOf(file), partOf(target)];
  if (layerOf(from) < 0) return `${file} is in no layer. Add its folder to scripts/layout.mjs.`;
  if (layerOf(to) < 0) return `${target} is in no layer. Add its folder to scripts/layout.mjs.`;
  if (from === to || layerOf(to) < layerOf(from) || LAYER_EXCEPTIONS[from]?.includes(target)) return;
  return `${from} may not import ${target}, which is not in a lower layer. See scripts/layout.mjs.`;
}

function checkCycles(file, target, lib) {
  const chain = findImportChain(lib, target, file);
  if (chain) return `Import cycle: ${[file, ...chain].join(' → ')}`;
}

function checkGuesses(file, target) {
  if (WRITERS.includes(partOf(file)) && target.startsWith(GUESSES))
    return `A writer may not import ${target}. Take what was guessed from the snapshot.`;
}

export default {
  rules: {
    layers: importRule(checkLayers),
    'no-cycles': importRule(checkCycles),
    'no-guesses-in-writers': importRule(checkGuesses),
  },
};
