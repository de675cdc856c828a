// Examples of the laws: places where a wrong guess would cost a message, a link or a field.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { Script } from 'node:vm';
import * as kit from 'causekit';
import { bare, caught, chain, E, hide, many, viaJson, wrap } from '../support/errors.mjs';
import { serve } from '../support/loopback.mjs';

const root = E('refused', { code: 'ECONNREFUSED' });
const report = (error, options) => kit.formatError(error, { frames: false, ...options });
const json = (error) => kit.serializeError(error, { stack: false });
const attempt = (status) => bare('failed', { status });
const forbidden = (message) => E(message, { response: { status: 403, body: { errors: [{ message: 'no sender' }] } } });

class ErrorEvent extends Event {
  get error() {
    return root;
  }
}

const lines = [
  [chain('could not set timeout', 'timeout'), 'could not set timeout: timeout'],
  [wrap('could not load order 404', 404), 'could not load order 404: 404'],
  [chain('no not found page', 'template failed', 'not found'), 'no not found page: template failed: not found'],
  [chain('gave up after connect ECONNREFUSED ::1:80 twice', 'connect ECONNREFUSED ::1:80'), /twice$/],
  [E('Name is required', { errors: [{ field: 'name', message: 'is required' }] }), /^Name is required: \[name: is/],
  [E('Syntax error\n  at line 3:14 near FROM'), 'Syntax error at line 3:14 near FROM'],
  [E('could not send', { details: [{ to: 'a@b.test', text: 'Your code is 123456' }] }), 'could not send'],
  [
    E('bad', { errors: [E('no host', { name: 'ValidationError', field: 'url', cause: 'dns failed' })] }),
    'bad: [url: no host; dns failed]',
  ],
  [E('bad', { errors: many(12, (field) => E('no', { name: 'ValidationError', field })) }), /; 11: no\]$/],
  [wrap('query', [{ message: 'Not authorized', locations: [{ line: 1 }] }]), 'query: Not authorized'],
  [wrap('save', { message: ['a', 'b'] }), 'save: a; b'],
  [wrap('save', ['a is bad', E('b')]), 'save: [a is bad; b]'],
  [E('gave up', { firstError: attempt(503), lastError: attempt(401) }), 'gave up: [failed; failed]'],
  [E('all', { errors: [attempt(503)], cause: attempt(401) }), 'all: [failed]: failed'],
  [E('failed', { event: { name: 'payment_error', message: 'declined' } }), 'failed'],
  [E('poll error', { description: new ErrorEvent('error') }), 'poll error: refused'],
  [forbidden('Forbidden'), 'Forbidden: no sender'],
  [forbidden('Request failed with status code 403'), 'Request failed with status code 403: no sender'],
  [forbidden('403 no sender'), '403 no sender'],
  [forbidden('could not send the mail'), 'could not send the mail'],
  [hide(E('Forbidden'), 'response', { statusCode: 403, body: '{"error":"no"}' }), 'Forbidden: no'],
  [
    E('a.css: Unknown word\n\n  1 | a {\n> 2 | b c\n    |   ^\n  3 | }\nSee the docs'),
    'a.css: Unknown word See the docs',
  ],
  [E('job failed\n    at 12:30:45'), 'job failed at 12:30:45'],
  [E('limits\n>5 | too many'), 'limits >5 | too many'],
  [E('[{"message":"a"}] in order 5', { issues: [{ message: 'a' }] }), /in order 5/],
  [E('rows:\n1 | Ada\n2 | Bob'), 'rows: 1 | Ada 2 | Bob'],
  [E('all failed', { innerErrors: { 'h1:9042': root } }), 'all failed: [h1:9042: refused]'],
  [
    wrap('could not pay', { title: 'No credit', status: 403, detail: 'Balance is 30' }),
    /pay: No credit: Balance is 30$/,
  ],
  [wrap('could not post', { title: 'My day', id: 7 }), 'could not post: {"title":"My day","id":7}'],
  [E('canceled', { name: 'CanceledError', config: { signal: AbortSignal.abort(root) } }), 'canceled: refused'],
  [E('500', { config: { signal: AbortSignal.abort(root) } }), '500'],
];
for (const [error, line] of lines) {
  test(`the line is ${line}, live and stored`, () => {
    const data = viaJson(kit.serializeError(error));
    for (const form of [error, data, kit.deserializeError(data)])
      (line.exec ? assert.match : assert.equal)(kit.messageWithCauses(form), line);
  });
}

const padding = Object.fromEntries(many(20, (index) => [`key${index}`, 'some value']));
const large = { note: 'x'.repeat(3000), ids: many(100, Number), meta: { padding, more: { ...padding } } };

/** An error, and the texts that its report must have. */
const reports = [
  [E('send', { details: [{ to: 'a@b.test', text: 'hi' }] }), 'details: [{"to":"a@b.test","text":"hi"}]'],
  [wrap('pay', { title: 'No credit', status: 403 }), 'No credit'],
  [wrap('pay', { status: 404, detail: 'gone' }), 'gone'],
  [E('pool', { stats: { freeSockets: {}, queued: 512 } }), '"queued":512'],
  [hide(E('m', { body: 'sent', responseBody: 'mine' }), 'response', { status: 500, data: 'theirs' }), 'mine'],
  [E('import', { details: [1, 5].map((row) => ({ row, message: 'bad' })) }), '"row":1', '"row":5'],
  [E('import', { issues: [1, 5].map((row) => ({ row, message: 'bad' })) }), '| bad  (row: 1)', '| bad  (row: 5)'],
  [
    E('invalid', {
      details: [
        { field: 'a', message: 'bad' },
        { field: 'b', reason: 'long' },
      ],
    }),
    '| a: bad',
    'details: [{"field":"b","reason":"long"}]',
  ],
  [E('bad', { errors: [E('no', { name: 'ValidationError', field: 'url', cause: 'dns failed' })] }), '└─ dns failed'],
  [E('gave up', { firstError: attempt(503), lastError: attempt(401) }), '(in firstError)  (status: 503)', '401'],
  [
    bare('all', { errors: [attempt(401), ...many(100, () => attempt(503))] }),
    'failed  (status: 401)',
    '(x100)  (status: 503)',
  ],
  [bare('all', { errors: many(200, (id) => bare('failed', { status: id ? 503 : 401, id })) }), 'status: 401', '(x199)'],
  [bare('all', { errors: many(100, (id) => bare(`m${id}`, { body: { id, text: 'x'.repeat(1e4) } })) }), 'm0', 'm99'],
  [E('search', { meta: { ...padding, reason: 'no index' } }), '"reason":"no index"'],
  [E('search', { meta: { ...large, error: { reason: 'no index' } } }), 'x..."', 'more items]', '"reason":"no index"'],
  [E('differ', { actual: { ...large, id: 1 }, expected: { ...large, id: 2 } }), '"id":1}', '"id":2}'],
  [E('differ', { actual: 'x'.repeat(20_000) + 'a', expected: 'x'.repeat(20_000) + 'b' }), 'xxxa', 'xxxb'],
  [E('a.css: Unknown word\n> 2 | b c\n    |   ^'), '  | > 2 | b c\n  |     |   ^'],
  [E('bad', { frame: '1 | a\n2 | b' }), '  · frame: 1 | a\n    | 2 | b'],
  [caught(() => new Script('let a = ;')), '    | let a = ;\n    |         ^'],
  [
    E('no user', { stack: 'page.ejs:2\n >> 2| <%= user %>\n\nError: no user\n    at f (a.js:1:2)' }),
    '>> 2| <%= user %>',
  ],
  [caught(() => execFileSync(process.execPath, ['-e', 'process.kill(process.pid)'])), 'signal: SIGTERM'],
];
for (const [error, ...texts] of reports) {
  test(`the report has ${texts.join(' and ')}`, () => {
    for (const text of texts) assert.ok(report(error).includes(text), report(error));
  });
}

test('a record is stored as its fields, whatever its keys or its class are called', () => {
  class TransferEvent {
    id = 1;
    type = 'transfer';
    source = 'a';
    target = 'b';
  }
  const fields = { event: new TransferEvent(), job: { id: 1, request: 'r', config: 'c', headers: {}, reason: 'x' } };
  assert.deepEqual(json(E('x', fields)), { name: 'Error', message: 'x', ...viaJson(fields) });
  const wrapper = json({ name: 'Wrapper', message: 'outer', type: 'x', raw: E('inner') });
  assert.deepEqual([wrapper.message, wrapper.raw.message], ['outer', 'inner']);
});

test('two megabytes of rows are cut, and the errors beside and below them are not', () => {
  const rows = many(100, () => ['x'.repeat(10_000), 'y'.repeat(10_000)]);
  const group = bare('both', { errors: [attempt(401), attempt(503)] });
  const data = json(bare('import', { rows, cause: group }));
  assert.deepEqual(data.cause, json(group));
  assert.match(data.rows.pop(), /^\[\d+ more items\]$/);
  assert.deepEqual(json(bare('import', { rows, inner: bare('low', { rows, cause: group }) })).inner.cause, json(group));
});

test('a Response as a cause gives its status and its address, without the query', async (t) => {
  const origin = await serve(t, (_, res) => res.writeHead(404).end());
  const error = wrap('could not load', await fetch(`${origin}/a?token=abc`));
  assert.equal(kit.messageWithCauses(error), `could not load: 404 Not Found from ${origin}/a`);
  assert.equal(report(error), `Error: could not load\ncaused by 404 Not Found from ${origin}/a`);
});

test('the status of a hidden response is stored, and cannot pass for that of the error', () => {
  const data = json(hide(E('m'), 'response', { statusCode: 503 }));
  assert.deepEqual(data, { name: 'Error', message: 'm', response: '[Response 503]' });
});

test('a list of issues obeys omit and redact', () => {
  const error = E('bad', { details: [{ field: 'ssn', message: '123 is taken' }] });
  assert.equal(report(error, { omit: ['details'] }), 'Error: bad');
  assert.equal(report(error, { redact: ['details'] }), 'Error: bad  (details: [redacted])');
});

test('an inner error obeys omit and redact', () => {
  for (const fields of [{ original: E('private') }, { original: [E('private'), E('private too')] }]) {
    assert.equal(report(E('bad', fields), { omit: ['original'] }), 'Error: bad');
    assert.equal(report(E('bad', fields), { redact: ['original'] }), 'Error: bad  (original: [redacted])');
  }
});

test('a report has no code of a DOMException, and a cause that is in info too only once', () => {
  assert.equal(report(new DOMException('late', 'TimeoutError')), 'TimeoutError: late');
  for (const cause of ['timed out', { status: 503 }])
    assert.match(report(E('db', { cause, info: { cause, id: 1 } })), /^Error: db {2}\(id: 1\)\ncaused by [^\n]+$/);
});
