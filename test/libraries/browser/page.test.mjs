// The objects of a real page, in Chromium, after a password was typed into it.
/* global kit, objects */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { serve } from '../../support/loopback.mjs';
import { newPage, skip } from './chromium.mjs';

const TYPED = 'ZQXtyped';

const PLACEHOLDERS = {
  input: '[HTMLInputElement]',
  form: '[HTMLFormElement]',
  link: '[HTMLAnchorElement]',
  text: '[Text]',
  document: '[HTMLDocument]',
  window: '[Window]',
  reactInstance: '[Component]',
  vue2Instance: '[Component]',
  vue3Instance: '[Component]',
};

const FORMS = {
  ...PLACEHOLDERS,
  reactElement: '[VirtualNode]',
  reactFiber: '[VirtualNode]',
  vue2Node: '[VirtualNode]',
  vue3Node: '[VirtualNode]',
  vue3Internals: '[VirtualNode]',
  vue3Ref: { value: '[HTMLInputElement]' },
  nodeList: ['[HTMLInputElement]', '[HTMLInputElement]'],
  formControls: ['[HTMLInputElement]'],
  jqueryCollection: ['[HTMLInputElement]'],
  reactEvent: { type: 'change' },
  reactKeyEvent: { type: 'keyup' },
  nativeKeyEvent: { type: 'keydown' },
  reactImageEvent: { type: 'error' },
  jqueryEvent: { type: 'input' },
  jqueryTriggeredEvent: { type: 'refused' },
};

async function openPage(t, mode) {
  const [script] = buildSync({
    entryPoints: [fileURLToPath(new URL('page.mjs', import.meta.url))],
    define: { 'process.env.NODE_ENV': `"${mode}"` },
    bundle: true,
    write: false,
  }).outputFiles;
  const files = {
    '/': ['text/html', '<!doctype html><body><script src="/page.js"></script>'],
    '/page.js': ['text/javascript', script.text],
    '/worker.js': ['text/javascript', '\nthrow new RangeError("too large");'],
  };
  const origin = await serve(t, (request, response) => {
    const [type, body] = files[request.url] ?? ['text/plain'];
    response.writeHead(body ? 200 : 404, { 'content-type': `${type}; charset=utf-8` }).end(body);
  });
  const page = await newPage(t);
  await page.goto(origin);
  for (const id of ['react', 'vue3', 'vue2', 'jquery']) await page.type(`#${id}`, TYPED);
  await page.evaluate('collect()');
  return page;
}

/** Runs in the page. Gives every output for an object, in each place where an error may have it. */
function printEverywhere(name) {
  const value = objects[name];
  const errors = {
    cause: new Error('failed', { cause: value }),
    field: Object.assign(new Error('failed'), { field: value }),
    info: new kit.ErrorWithCause('failed', { info: { list: [value] } }),
    member: new AggregateError([value], 'failed'),
    thrown: value,
  };
  const print = (error) => {
    const json = kit.serializeError(error, { stack: false, redact: false });
    return {
      json,
      report: kit.formatError(error, { redact: false }),
      line: kit.messageWithCauses(error),
      stacks: kit.stackWithCauses(error),
      masked: kit.maskSecrets(error),
      maskedJson: kit.maskSecrets(JSON.parse(JSON.stringify(json))),
    };
  };
  return Object.fromEntries(Object.entries(errors).map(([place, error]) => [place, print(error)]));
}

for (const mode of ['development', 'production']) {
  test(`a page with React, Vue and jQuery, built for ${mode}`, { skip }, async (t) => {
    const page = await openPage(t, mode);
    const states = 'objects.reactInstance.state.typed + objects.vue2Instance.typed + objects.vue3Instance.typed';
    assert.equal(await page.evaluate(states), TYPED.repeat(3));

    for (const [name, form] of Object.entries(FORMS)) {
      await t.test(`${name} has a short form, with nothing that was typed`, async () => {
        const outputs = await page.evaluate(printEverywhere, name);
        const { cause, field, info, member, thrown } = outputs;
        assert.deepEqual(
          [cause.json.cause, field.json.field, info.json.info.list[0], member.json.errors[0], thrown.json.cause],
          Array(5).fill(form),
        );
        assert.doesNotMatch(JSON.stringify(outputs), /ZQX|KeyD/);
        for (const { masked, maskedJson } of [cause, field, info, member]) assert.equal(maskedJson, masked);
        if (name in PLACEHOLDERS) assert.deepEqual([cause.line, cause.masked], Array(2).fill(`failed: ${form}`));
        if (form.type) assert.equal(cause.line, `failed: ${form.type} event`);
      });
    }

    await t.test("a worker's ErrorEvent gives its file and line", async () => {
      const { cause, field } = await page.evaluate(printEverywhere, 'workerEvent');
      const message = 'Uncaught RangeError: too large';
      const facts = { type: 'error', message, filename: `${page.url()}worker.js`, lineno: 2, colno: 7 };
      assert.deepEqual([cause.json.cause, field.json.field], [facts, facts]);
      assert.equal(cause.line, `failed: ${message}`);
      assert.match(cause.report, /filename: \S+worker\.js, lineno: 2/);
    });

    for (const name of ['requestEvent', 'transactionEvent']) {
      await t.test(`IndexedDB's ${name} gives the error of its target, live and after JSON`, async () => {
        const { cause, field } = await page.evaluate(printEverywhere, name);
        assert.equal(cause.json.cause.error.name, 'ConstraintError');
        for (const { line, masked, maskedJson } of [cause, field])
          assert.deepEqual(
            [line, masked, maskedJson],
            Array(3).fill('failed: Key already exists in the object store.'),
          );

        const found = await page.evaluate((name) => {
          const event = objects[name];
          const errors = [new Error('failed', { cause: event }), Object.assign(new Error('failed'), { event })];
          const restored = errors.map((error) => kit.deserializeError(kit.serializeError(error)));
          return [...errors, ...restored].map((error) => kit.findCauseByReference(error, DOMException)?.name);
        }, name);
        assert.deepEqual(found, Array(4).fill('ConstraintError'));
      });
    }
  });
}
