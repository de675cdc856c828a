import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { BadRequestError, errorHandler, HttpError, NotFoundError, toJSend, toProblem, toResponse } from 'causekit/http';
import { wrap } from '../support/errors.mjs';
import { serve } from '../support/loopback.mjs';

const JSON_TYPE = 'application/problem+json';
const TEXT = 'text/plain; charset=utf-8';
const HTML = 'text/html; charset=utf-8';

function watchConsole(t) {
  const printed = [];
  t.mock.method(console, 'error', (text) => printed.push(text.split('\n')[0]));
  return printed;
}

/** Each asks one handler for its response to an error. */
const handlers = {
  errorHandler: async (t, error, init, options) =>
    fetch(await serve(t, (req, res) => errorHandler(options)(error, req, res)), init),
  toResponse: async (_, error, init, options) => toResponse(error, new Request('http://localhost/', init), options),
};

for (const [name, ask] of Object.entries(handlers)) {
  describe(name, () => {
    test('sends the problem document, with Vary and nosniff', async (t) => {
      const error = wrap('context', new NotFoundError('Кто?'));
      const response = await ask(t, error);
      const headers = ['content-type', 'vary', 'x-content-type-options', 'content-security-policy'].map((key) =>
        response.headers.get(key),
      );
      assert.deepEqual(
        [response.status, headers, await response.json()],
        [404, [JSON_TYPE, 'Accept', 'nosniff', null], toProblem(error)],
      );
    });

    test('sends no body for HEAD', async (t) => {
      const response = await ask(t, new NotFoundError(), { method: 'HEAD' });
      assert.deepEqual(
        [response.status, response.headers.get('content-type'), await response.text()],
        [404, JSON_TYPE, ''],
      );
    });

    test('keeps text as text, in plain text and in the page', async (t) => {
      const error = new BadRequestError('<script>"a"\n&\x1b\'', {
        code: 'C',
        details: { title: '<i>', '<b>': ['<u>'] },
      });
      const text = await ask(t, error, { headers: { accept: 'text/plain' } });
      assert.equal(await text.text(), '400 <i>\n<script>"a"\\n&\\u001b\'\ncode: C\n<b>: ["<u>"]\n');
      const page = await ask(t, error, { headers: { accept: 'text/html' } });
      const html = await page.text();
      assert.match(
        html,
        /^<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<meta name="viewport".*\n<title>400 &lt;i&gt;<\/title>\n<style>.+<\/style>\n<h1>/,
      );
      assert.equal(
        html.slice(html.indexOf('<h1>')),
        '<h1><span>400</span> &lt;i&gt;</h1>\n<p>&lt;script&gt;&quot;a&quot;\n&amp;\\u001b&#39;</p>\n<dl><dt>code</dt><dd>C</dd><dt>&lt;b&gt;</dt><dd>[\n  &quot;&lt;u&gt;&quot;\n]</dd></dl>\n</html>\n',
      );
      assert.match(page.headers.get('content-security-policy'), /^default-src 'none'/);
    });

    test("sends the error's valid headers, exposed or not, and drops the rest", async (t) => {
      const bad = {
        'X-Split': 'a\r\nSet-Cookie: b',
        'X-Wide': '€',
        'X Space': '1',
        'X-Space ': '1',
        'X-None': undefined,
        'X-Object': {},
        'Content-Length': 1,
        'Content-Encoding': 'gzip',
        'Content-Type': 'a/b',
      };
      const headers = {
        ...bad,
        'Retry-After': 30,
        Allow: ['GET', '\n', 'PUT'],
        allow: 'POST',
        Vary: 'Origin, accept',
        'X-Content-Type-Hint': 'é\t1',
      };
      const response = await ask(t, new HttpError(503, 'm', { headers }), {}, { onError() {} });
      assert.deepEqual(
        ['retry-after', 'allow', 'vary', 'x-content-type-hint'].map((key) => response.headers.get(key)),
        ['30', 'GET, PUT, POST', 'Origin, Accept', 'é\t1'],
      );
      assert.deepEqual(
        [...response.headers.keys()].filter((key) => /^x-(?!content)|cookie|encoding/.test(key)),
        [],
      );
      assert.equal((await response.json()).status, 503);
      assert.equal(
        (await ask(t, new NotFoundError('m', { headers: new Headers({ Vary: 'a, *' }) }))).headers.get('vary'),
        '*',
      );
      assert.equal((await ask(t, new NotFoundError('m', { headers: 'text' }))).headers.get('0'), null);
    });

    test('sends the result of body as JSON, and tells onError what was decided', async (t) => {
      const [error, calls] = [new NotFoundError('m'), []];
      const options = {
        body: (problem, err) => ({ ...toJSend(err), http: problem.status }),
        onError: (err, problem, request) => calls.push([err, problem, request.method]),
      };
      const response = await ask(t, error, {}, options);
      assert.deepEqual(
        [response.status, response.headers.get('content-type')],
        [404, 'application/json; charset=utf-8'],
      );
      assert.deepEqual(
        [await response.json(), calls],
        [{ status: 'fail', data: { message: 'm' }, http: 404 }, [[error, toProblem(error), 'GET']]],
      );
      assert.equal(
        (await ask(t, error, { headers: { accept: 'text/html' } }, options)).headers.get('content-type'),
        HTML,
      );
    });

    test('sends nothing that onError adds to the problem', async (t) => {
      const response = await ask(t, 1, {}, { onError: (_, problem) => (problem.note = 'private') });
      assert.deepEqual(await response.json(), toProblem(1));
    });

    test('still answers when a callback fails, and reports that', async (t) => {
      const printed = watchConsole(t);
      const fail = () => JSON.parse('');
      const failing = [
        { map: fail },
        { onError: fail },
        { onError: async () => fail() },
        { body: fail },
        { body: () => ({ toJSON: fail }) },
      ];
      for (const options of failing) {
        const response = await ask(t, new NotFoundError('m'), {}, options);
        assert.deepEqual([response.status, (await response.json()).detail], [404, 'm']);
        assert.deepEqual(
          printed.splice(0).map((line) => line.slice(0, 50)),
          [
            `The ${Object.keys(options)} option failed: SyntaxError: Unexpected end of JSON input`.slice(0, 50),
            'It was handling: NotFoundError: m  (status: 404)',
          ],
        );
      }
      assert.equal((await (await ask(t, new NotFoundError(), {}, { body: async () => fail() })).json()).status, 404);
      assert.match(
        printed.join(),
        /body option failed: TypeError: its result must be returned synchronously, got "a promise"/,
      );
      assert.equal((await (await ask(t, new NotFoundError(), {}, { body() {} })).json()).status, 404);
    });
  });
}

test('Accept is negotiated, and JSON is the default', () => {
  const choices = {
    [JSON_TYPE]: [
      undefined,
      '',
      '*/*',
      'image/png',
      'application/json, text/plain, */*',
      'text/html, application/json',
      'application/*, text/*',
      'text/html;q=0',
      'text/html;q=0.5, */*;q=0.6',
      'text/html;q=0.9, application/problem+json',
      'application/problem+json;q=0.1, application/json, text/html;q=0.5',
      ';;,=',
      'application/json;q=0,',
      'text/html;q=2',
      'text/html;q=10',
      'text/html;q=x',
      'text/html;q=0.5x',
      'a/b;x=",text/html,"',
      'a/b;x="\\",text/html,',
    ],
    [TEXT]: [
      'text/plain',
      'text/*',
      'text/*, */*',
      'text/html;q=0.1, text/*;q=0.2',
      'application/json;q=0, */*',
      'text/html, text/plain',
      'text/html;level=1, text/html;q=0, text/plain;q=0.1',
      'text/plain;q=0.501, text/html;q=0.5',
    ],
    [HTML]: [
      'text/html,application/xml;q=0.9,*/*;q=0.8',
      ' TEXT/HTML ; level=1 ; Q=1.000',
      'text/html, */*',
      'text/html,',
      ',,text/html;q=0.5',
      'text/*, text/plain;q=0',
      'text/html;q=.2',
      'text/html;x="a;q=0"',
      'text/html, text/html;q=0',
      'text/html;level=1;q=0, text/html',
      'text/html;level=1;q=0.1, text/html, text/plain;q=0.5',
      'text/html;charset=latin1;q=0, text/*, text/plain;q=0',
      'text/html;q=0, text/html;charset="UTF-8"',
      'application/problem+json;q=0, application/json, text/html;q=0.1',
    ],
  };
  for (const [type, headers] of Object.entries(choices)) {
    for (const accept of headers)
      assert.equal(toResponse(1, { headers: { accept } }).headers.get('content-type'), type, accept);
  }
});

test('a problem with no detail is one line, or a heading', async () => {
  assert.equal(await toResponse(1, { headers: { accept: 'text/plain' } }).text(), '500 Internal Server Error\n');
  assert.match(await toResponse(1, { headers: { accept: 'text/html' } }).text(), /<\/h1>\n<\/html>\n$/);
});

test('wrong options are refused at once', () => {
  for (const name of ['map', 'onError', 'body'])
    assert.throws(() => errorHandler({ [name]: 5 }), new RegExp(`^TypeError: ${name} must be`));
  assert.throws(() => toResponse(1, undefined, null), /^TypeError: options must be an object/);
});

test('errorHandler reports 5xx to the console, masked, unless there is an onError', async (t) => {
  const printed = watchConsole(t);
  await handlers.errorHandler(t, new NotFoundError());
  await handlers.errorHandler(t, new Error('logged elsewhere'), {}, { onError() {} });
  await handlers.errorHandler(t, new Error('bad token=abc'));
  assert.deepEqual(printed, ['Error: bad token=[redacted]']);
});

test('errorHandler clears what the failed route said about its content, and keeps the rest', async (t) => {
  const cleared = {
    'Content-Encoding': 'gzip',
    'Content-Disposition': 'attachment',
    'Transfer-Encoding': 'chunked',
    ETag: '"1"',
    'Last-Modified': 'x',
    Expires: 'x',
    'CDN-Cache-Control': 'max-age=99',
    'Surrogate-Control': 'max-age=99',
    'Content-Range': 'bytes 0-1/2',
    'Cache-Control': 'max-age=99',
  };
  const kept = {
    'Access-Control-Allow-Origin': '*',
    'Content-Security-Policy': 'sandbox',
    'X-Content-Id': '1',
    'Cache-Control': 'no-store',
  };
  const origin = await serve(t, (req, res) => {
    for (const [key, value] of Object.entries({
      ...(req.url === '/kept' ? kept : cleared),
      Vary: 'Origin',
      'Set-Cookie': 'a=1',
    }))
      res.setHeader(key, value);
    res.statusMessage = 'Created';
    errorHandler()(new NotFoundError('m', { headers: { 'Set-Cookie': 'b=2' } }), req, res);
  });
  const [first, second] = [await fetch(origin), await fetch(`${origin}/kept`)];
  for (const key of Object.keys(cleared)) assert.equal(first.headers.get(key), null, key);
  for (const [key, value] of Object.entries(kept)) assert.equal(second.headers.get(key), value);
  assert.deepEqual(
    [first.statusText, first.headers.get('vary'), first.headers.getSetCookie()],
    ['Not Found', 'Origin, Accept', ['a=1', 'b=2']],
  );
});

test('once headers are sent, errorHandler passes the error on, or else breaks the connection', async (t) => {
  const [printed, passed, error] = [watchConsole(t), [], new NotFoundError('late')];
  const origin = await serve(t, (req, res) => {
    const next = (err) => passed.push(err) && res.end();
    res.write('partial', () => errorHandler()(error, req, res, req.url === '/next' ? next : undefined));
  });
  assert.deepEqual([await (await fetch(`${origin}/next`)).text(), passed, printed], ['partial', [error], []]);
  await assert.rejects(fetch(origin).then((response) => response.text()));
  assert.match(printed.join(), /^NotFoundError: late/);
});

test('an error is shown once, however many callbacks fail on it', async (t) => {
  const printed = watchConsole(t);
  const fail = () => JSON.parse('');
  const rethrow = (err) => Promise.reject(err);
  const timesShown = async (options) => {
    await handlers.errorHandler(t, new Error('the one'), {}, options);
    return printed.splice(0).filter((line) => line.includes('the one')).length;
  };
  for (const options of [{ map: fail }, { map: fail, body: fail }, { map: fail, onError: fail }, { onError: rethrow }])
    assert.equal(await timesShown(options), 1, Object.keys(options).join());
  assert.equal(await timesShown({ map: fail, onError() {} }), 0);
});

test('a late error that onError has is not passed on as well, and its connection is broken', async (t) => {
  const seen = [];
  const handle = errorHandler({ onError: () => seen.push('onError') });
  const origin = await serve(t, (req, res) => res.write('part', () => handle(1, req, res, () => seen.push('next'))));
  await assert.rejects(fetch(origin).then((response) => response.text()));
  assert.deepEqual(seen, ['onError']);
});

test('only a rule that lets a cache answer without asking is cleared', async (t) => {
  const past = new Date(0).toUTCString();
  const rules = {
    'cache-control': {
      kept: ['private, max-age=0', 'max-age=0, must-revalidate', 'public, max-age=0', 'No-Store, max-age=9', 'private'],
      cleared: ['private, max-age=60', 'max-age=0, s-maxage=060', 'public', 'no-cache="set-cookie", max-age="9"'],
    },
    expires: { kept: ['0', '-1', past], cleared: [new Date(Date.now() + 1e6).toUTCString()] },
  };
  const origin = await serve(t, (req, res) =>
    errorHandler()(new NotFoundError(), req, res.setHeader(req.url.slice(1), req.headers.rule)),
  );
  for (const [name, { kept, cleared }] of Object.entries(rules)) {
    for (const rule of [...kept, ...cleared]) {
      const { headers } = await fetch(`${origin}/${name}`, { headers: { rule } });
      assert.equal(headers.get(name), kept.includes(rule) ? rule : null, rule);
    }
  }
});

test('the masking options hold for debug, and are checked and read once', async (t) => {
  const error = Object.assign(new Error('m'), { pin: '1234', sql: 'select' });
  const options = { debug: true, redact: ['pin'], omit: ['sql'] };
  const sent = [toProblem(error, options), toJSend(error, options).data];
  for (const ask of Object.values(handlers))
    sent.push(await (await ask(t, error, {}, { ...options, onError() {} })).json());
  for (const { debug } of sent) assert.deepEqual([debug.pin, debug.sql], ['[redacted]', undefined]);

  for (const use of [errorHandler, (given) => toProblem(1, given), (given) => toResponse(1, null, given)])
    assert.throws(() => use({ omit: 'sql' }), /^TypeError: omit must be/);
  const printed = watchConsole(t);
  const handle = errorHandler(options);
  options.redact = false;
  await fetch(await serve(t, (req, res) => handle(error, req, res)));
  assert.match(printed.join(), /pin: .?\[redacted\]/);
});
