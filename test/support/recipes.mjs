// The programs of docs/recipes.md, as modules.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { blocksOf, createDocsProject, toJavaScript } from './docs.mjs';

export const project = createDocsProject();
let count = 0;

/** The text of each block under a heading. */
export function recipeBlocks(heading) {
  return blocksOf('docs/recipes.md')
    .filter((block) => block.heading === heading)
    .map(({ text }) => text);
}

/** Imports one block under a heading: the first, unless `index` says otherwise. */
export function importRecipe(heading, { index = 0, edit = (text) => text } = {}) {
  const name = `recipe-${count++}.mjs`;
  project.write(name, toJavaScript(edit(recipeBlocks(heading)[index])));
  return import(pathToFileURL(join(project.dir, name)));
}
