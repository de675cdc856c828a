// A Nest app with the filter of the docs.
import 'reflect-metadata';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { All, Controller, Module, Req, Res } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { createDocsProject, recipe, toJavaScript } from '../../support/docs.mjs';

const project = createDocsProject();
let count = 0;

/** The recipe under a heading of the docs, as a module. `edit` may use `given`. */
export function importRecipe(heading, edit, given, page = 'docs/recipes.md') {
  const name = `recipe-${count++}`;
  globalThis[name] = given;
  project.write(`${name}.mjs`, toJavaScript(`const given = globalThis['${name}'];\n${edit(recipe(page, heading))}`));
  return import(pathToFileURL(join(project.dir, `${name}.mjs`)));
}

/** Serves `routes`, each `[path, (req, res) => result, ...decorators]`, with the filter if there are options. */
export async function serveNest(t, routes, options, ...middleware) {
  class Routes {}
  routes.forEach(([path, handle, ...decorators], index) => {
    const key = `route${index}`;
    Routes.prototype[key] = (req, res) => handle(req, res);
    Req()(Routes.prototype, key, 0);
    Res({ passthrough: true })(Routes.prototype, key, 1);
    for (const decorate of [All(path), ...decorators])
      decorate(Routes.prototype, key, Object.getOwnPropertyDescriptor(Routes.prototype, key));
  });
  Controller()(Routes);
  class App {}
  Module({ controllers: [Routes] })(App);

  const app = await NestFactory.create(App, { logger: false, forceCloseConnections: true });
  for (const one of middleware) app.use(one);
  if (options) {
    const { ProblemFilter } = await importRecipe(
      'Nest',
      (text) => text.replace('Handler()', 'Handler(given)'),
      options,
    );
    app.useGlobalFilters(new ProblemFilter());
  }
  await app.listen(0, '127.0.0.1');
  t.after(() => app.close());
  return app.getUrl();
}
