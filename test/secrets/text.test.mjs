// Both sides of each rule for text. In the rows, what is secret stands between « and ».
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatError, maskSecrets, messageWithCauses, serializeError } from 'causekit';
import { ordinaryTexts, secretTexts } from '../fixtures/masking.mjs';
import { bare, chain } from '../support/errors.mjs';
import { damaged, messagesIn } from '../support/messages.mjs';

/** Tokens are put together here, so that no file holds a literal that a secret scanner would stop. */
const token = (prefix, length = 36) => `«${prefix.replace(' ', '')}${'ZQX1a2B3c4'.repeat(9).slice(0, length)}»`;
const PREFIXES =
  'gh p_,gh s_,github _pat_,gl pat-,np m_,sk -,sk -ant-api03-,sk _test_,rk _live_,wh sec_,xo xb-,xa pp-1-,AI za,ya 29.,h f_,1/ /0';

const masked = [
  ...['EVERGREEN', '<Hunter2>', '$password1', 'a Hunter2', 'MY_A1B2'].map((value) => `password: «${value}»`),
  'Unexpected token: «a1b2c3d4e5f6»',
  'SECRET_KEY_BASE=«abc» rails ?a=1&amp;sig=«abc»',
  '[{"field":"password","value":"«abc»"},{"field":"email","value":"x"}]',
  '[password: Expected string but received «918273»; age: Expected string but received 5555]',
  ...PREFIXES.split(',').map((prefix) => `refused ${token(prefix)}. Check it`),
  `no such key «${'AK' + 'IA'}ZQX1234567890ABC»: denied`,
  `TOKEN_IS_${token('gh p_')}`,
  `bad «eyJhbGciOi.eyJzdWIiOi.ZQX-_a», and «eyJhbGciOi..ZQXa.ZQXb.ZQXc».`,
  'could not clone https://«3f786850e387»@git.test/a.git',
  'could not clone https://«abcdefghijklmnopqrstuv»:@git.test/a.git',
  'GET /geo?key=«aB3dE6»: timed out',
  'GET (/o?a=1&SIG=«a%3D») failed',
  'GET /o?X-Goog-Signature=«0a1b»&X-Amz-Credential=«a%2Fb»&Expires=1',
  'sent Basic «YWRhOnB3» twice',
  'sent Bearer «abc»: refused',
  'sent Authorization: «Bearer abc» and got 401',
  'sent "Authorization: «Token abc1»" twice',
  "curl -H 'Cookie: «a=1; b=2»' https://h.test",
  'login (Cookie: «a=1; b=2») failed',
  'Cookie: «a=1»: connect refused',
  'X-Auth-Key: «abc»',
  'Server=db;Password=«two words»;User Id=sa',
  'Driver={x};PWD=«{a;b}»;Database=shop',
  'Endpoint=sb://h/;SharedAccessKeyName=root;SharedAccessKey=«abc=»',
  'host=db password=«a;b» user=ada',
  'a=1,token=«abc»,b=2',
  'PGPASSWORD=«abc» psql; DB_PASS=«abc»; JSESSIONID=«abc»; connect.sid=«s%3Aa»',
  "run '--token=«abc»' [password=«abc»], then",
  'mysql --password «abc» shop',
  'tool --api-key «"two words"» -token «abc»)',
  'curl -u ada:«abc» https://h.test',
  'password: «letmein»',
  'password: «letmein for ada»',
  'password: «$uper1»',
  'wrong password: «letmein».',
  'login failed with password: «sunshine» today',
  'could not log in, password: «correct» horse',
  'could not verify token: «abcde1» was rejected',
  'could not verify token: «abcdef»: expired',
  'invalid API key: «abc»',
  'jwt: «abc.def»',
  'auth: «ada:abc»',
  'password: «x1 password»: «b2»',
  'Unexpected token: «3f786850e387550fdab836ed»',
  'Key (api_key)=(«abc») already exists.',
  'Key (org, lower(token))=(«1, a(b)») is not present in table "a".',
  'value «hunter2» is taken. Key (api_key)=(«hunter2») already exists',
  "Duplicate entry '«abc»' for key 'users.api_key'",
  "Duplicate entry '«it's»' for key 'users_token_unique'",
  'Path `password` (`«abc»`, length 3) is too short, email: Path `email` (`x`) is bad',
  '[password: Invalid format: received "«abc»"; email: Invalid: received "x"]',
  '"password" with value "«abc»" fails to match',
  'Cast to Number failed for value "«abc»" (type string) at path "password"',
  "update users set api_key = '«a''b»', name = '«c\\'d»' where id = 7 - no column 'api_key'",
  "INSERT IGNORE INTO users\n(email, password)\nVALUES ('«a»', '«b»'), ('«c»', E'«d»'); select 'kept'",
  "select * from sessions where token in ('«a»'): no table 'sessions'",
  "create user ada identified by '«abc»'",
  'Failed query: insert into a (password) values ($1)\nparams: «a: b,\nc»\n    at f (a.js:1:2)',
  'Failed query: insert into a (password) values ($1) params: «a,b»: duplicate key',
  'select 1 from a where token = $1 -- PARAMETERS: «["a"]»',
  'Server=db;Password=«a&b»;Database=x',
  'Server=db;Password=«a b»;',
  'Password=«a b»;Server=db',
  'Server=db; Password=«a b»; Database=x',
  'PGPASSWORD=«a&b» psql; token=«abc»&a=1 token=«abc»&&ls',
  'GET /a?token=«abc»&verbose',
  `{"out":"failed\\n${token('gh p_')}\\nBearer «abc1»\\tpass=«abc»"}`,
  '{"url":"https:\\/\\/a:«abc»@h.test"}',
  'redirect=%2F%3Ftoken%3D«abc»',
  'ada:«abc»@tcp(db:3306)/shop',
  "The property 'options.passphrase' is invalid. Received «987654321»",
  'The "password" argument must be of type string or an instance of ArrayBuffer, Buffer, TypedArray, or DataView. Received type number («987654321»)',
  "option '--token <value>' argument '«abc»' is invalid.",
  "Incorrect string value: '«abc»' for column 'password' at row 1",
  "Invalid value '«abc»' for password",
  'Invalid API key "«aB3dE6fG»", and token \'«3f786850e387550fdab836ed»\' is expired',
  "false '--password' '«abc»' 'shop'",
  '["--token","«abc»"] [ \'Authorization\', \'«Token abc»\' ]',
  '--user=ada:«abc» --proxy-user a:«1bc»',
  'ACME_KEY=«aB3dE6» PUBLIC_KEY=aB3dE6 SORT_KEY=name SSHPASS=«abc» keytool -storepass «abc»',
  'job failed: password: «abc» was rejected (code 7)',
  'login: password: «abc», user: ada',
  '{password:«abc»,user:ada}',
  "f('token=«abc»','b')",
  'password: «user»',
  ...[
    'password:«admin»',
    'token:«1234»',
    'token:«abc»',
    'GET /a/token:«aB3dE6»',
    'secret: «/aB3/dE6fG»',
    'signature: «abc»',
  ],
  'STRIPE_KEY=«abc» {"stripeKey":"«aB3dE6»"} sortKey=a PRIMARY_KEY=id',
  '{"password": "«abc»"',
  'credentials: «{\n  "id": "a",\n  "key": "b"\n}»\nnext "line"',
  'token: «[abc, def»\nnext [line]',
  'token: «{abc»\n    at f (a.js:1:2)',
  'pass: «123456»',
  'token:«eyJhbGciOi.eyJzdWIiOi». was `«abc»',
];

for (const row of masked) {
  const [text, expected] = [row.replace(/[«»]/g, ''), row.replace(/«[^»]*»/g, '[redacted]')];
  test(`masks ${JSON.stringify(expected)}`, () => {
    assert.equal(maskSecrets(text), expected);
    assert.equal(maskSecrets(expected), expected);
  });
}

for (const [text, kept] of secretTexts) {
  test(`masks a message in every output, and keeps "${kept}"`, () => {
    const error = new Error(text);
    const data = serializeError(error);
    for (const output of [maskSecrets(messageWithCauses(error)), formatError(error), data.message, data.stack]) {
      assert.ok(!output.includes('ZQX') && output.includes(kept), output);
      assert.equal(maskSecrets(output), output);
    }
  });

  test(`no limit shows the start of the secret beside "${kept}"`, () => {
    for (let maxStringLength = 0; maxStringLength < text.length; maxStringLength++)
      assert.doesNotMatch(JSON.stringify(serializeError(bare(text), { maxStringLength })), /ZQ/);
  });
}

const ordinary = [
  ...ordinaryTexts,
  'PUT /users/7/password: 400',
  'orderKey: A-1, searchKey: ada',
  ...['ETIMEDOUT', 'ERR_JWT_EXPIRED', 'TypeError: x', '401 Unauthorized', 'invalid_grant', 'Unauthorized'].map(
    (reason) => `token: ${reason}`,
  ),
  ...[
    'database is locked',
    'self-signed certificate',
    'HTTP 500',
    'POST https://h.test failed',
    '503',
    'AADSTS7: no app',
  ]
    .concat('"exp" claim is past', 'secretOrKey must have a value', '/run/secrets/db not found')
    .map((reason) => `could not refresh token: ${reason}`),
  '[api_key: api_key must be unique; password: Minimum 8 characters]',
  'unknown option --token given',
  'failed to load the secret: getaddrinfo ENOTFOUND vault',
  'token: jwt expired',
  '[password: Passwords do not match; secret: String must have 8 characters]',
  'password: "password" length must be at least 12',
  "no value for 'secret': connect refused",
  'auth: something went wrong',
  'ExpiredToken: The provided token has expired.',
  'InvalidToken: it expired',
  'Unexpected token: name (foo)',
  'bad token: }',
  'token: { type: "Punctuator", line: 3 }',
  'where password = ? and token = :token and secret = @secret and pass = $2',
  'use token=[token], apiKey={{apiKey}}, secret=${SECRET}, password=<your password> or pwd=****',
  '{"hasPassword":true,"token":null,"auth":{"user":"ada"}}',
  '{"password":["is too short"],"token":[{"message":"no"}]}',
  'if (token === other) return',
  '?pageToken=abc&nextToken=def&bypass=1&oauth=2&monkey=3 key=4 sig=5',
  'the --password flag is needed, or --token <token>, --secret [secret] or --token --verbose',
  'psql --no-password shop --token-file a.txt',
  'docker run -u 1000:1000 app',
  'Basic authentication failed. Basic Authorization is off',
  'ssh://git@host/a and https://ada@host/a and https://firstname@host',
  'task-runner-with-a-long-name sk-learn-is-a-long-name-too npm_config_registry_url',
  "Duplicate entry 'a@h.test' for key 'users.email'",
  'Key (email)=(a@h.test) already exists.',
  'expected token to be a number, got "string"',
  "could not read the token. Its file was 'a.txt'",
  "failed: select * from orders where sku = 'A-1' - bad token",
  "query 'select id from a where token = $1' failed",
  'Failed query: select 1 from orders where id = $1\nparams: 812',
  '[password: lacks digits; token: was used; secret: field required]',
  ...['read ECONNRESET', 'user not found', '3 attempts left', '14 UNAVAILABLE: down', 'terminated', 'dial tcp failed']
    .concat('AccessDenied', 'CERT_HAS_EXPIRED', 'UND_ERR_SOCKET', 'auth/id-token-expired')
    .map((reason) => `token: ${reason}`),
  ...['@p0', ':1', '?1', '$2::text', '%(token)s', '#{token}', '${{ secrets.X }}', 'b.token', 'excluded.token'].map(
    (placeholder) => `where a.token = ${placeholder}`,
  ),
  'unrecognized token: "1abc" near token: h1',
  'Expected { password: string; age: number; }',
  'pass: 12, fail: 1, cookies: 3 ?$skiptoken=a&syncToken=b',
  'secret "db-creds-v2" not found',
  ...['http://auth:8080/verify', 'connect ECONNREFUSED auth:8080', 'acme/auth:1.4.2', 'acme/token:main', 'jwt:latest'],
  ...['needs secrets:read and token:write', 'arn:aws:secretsmanager:eu-west-1:12:secret:prod/db-aB3dE6'],
  ...['could not read credentials: /home/app/.aws/credentials', 'PRIVATE_KEY=./key.pem', 'secret: "C:\\keys\\a"'],
  ...['POST /api/auth/token: 500', 'GET /v1/secrets: gone', 'no method with signature: add(int, int)'],
  'could not reset password: [connect ECONNREFUSED ::1:5432; connect ECONNREFUSED 127.0.0.1:5432]',
  "['--token', '--verbose'] ['Authorization', 'Content-Type']",
];
for (const text of ordinary) {
  test(`leaves ${JSON.stringify(text)}`, () => {
    assert.equal(maskSecrets(text), text);
    assert.equal(serializeError(new Error(text)).message, text);
  });
}

test('a cause that a program has joined to its own message is whole', () => {
  const reasons = ['fetch failed', 'socket hang up', 'connection refused', 'timed out', 'timeout', 'aborted'];
  for (const reason of [...reasons, 'Unauthorized', 'unavailable', 'write EPIPE', 'server error', 'file not found'])
    assert.equal(maskSecrets(`refresh token: ${reason}`), `refresh token: ${reason}`);
});

test('a mask ends with its line, where nothing closes the value', () => {
  assert.equal(maskSecrets('{"password": "abc\nnext "line"'), '{"password": "[redacted]"\nnext "line"');
  assert.equal(maskSecrets("update a set token = 'abc\nnext"), "update a set token = '[redacted]'\nnext");
});

test('given an error, it masks each message by itself, and is else the line', () => {
  const refused = bare('', { errors: [bare('db1 down'), bare('db2 down')] });
  assert.equal(
    maskSecrets(chain('could not reset password', refused)),
    'could not reset password: [db1 down; db2 down]',
  );
  assert.equal(maskSecrets(chain('bad password: abc1', 'abc1')), 'bad password: [redacted]');
  const issues = [{ path: ['password'], message: 'hunter2 lacks capitals', value: 'hunter2' }];
  assert.equal(maskSecrets(bare('bad', { issues })), 'bad: [password: [redacted] lacks capitals]');
  const errors = [...Array.from({ length: 500 }, () => bare('late')), bare('full')];
  assert.equal(maskSecrets(bare('all', { errors })), 'all: [late (x500); full]');
});

test('leaves the error messages of the installed packages, and the reason after them', () => {
  const messages = messagesIn('node_modules');
  assert.ok(messages.size > 1000);
  assert.deepEqual(damaged(messages, maskSecrets), []);
});

test('a secret far longer than the limit shows none of itself', () => {
  for (const text of ['https://me:%@host', 'token=%', 'Bearer %', `${'x'.repeat(9990)} eyJ%.eyJ%`]) {
    const { message } = serializeError(bare(text.replaceAll('%', 'ZQ'.repeat(300))));
    const long = serializeError(bare(text.replace('%', 'ZQ'.repeat(text.length > 99 ? 9 : 20_000)))).message;
    assert.doesNotMatch(message + long, /ZQ/);
  }
});

test('maskSecrets takes redact, works as a callback, and names a wrong argument', () => {
  assert.equal(
    maskSecrets('ssn=1 --ssn 2 token=3', { redact: ['ssn'] }),
    'ssn=[redacted] --ssn [redacted] token=[redacted]',
  );
  assert.equal(maskSecrets('token=3', { redact: false }), 'token=3');
  assert.deepEqual(['a', 'token=3'].map(maskSecrets), ['a', 'token=[redacted]']);
  assert.deepEqual([5, null, undefined].map(maskSecrets), [5, null, undefined].map(messageWithCauses));
  assert.equal(maskSecrets(chain('token=abc', 'low')), 'token=[redacted]: low');
  assert.throws(() => maskSecrets('a', null), /^TypeError: options must be an object/);
});

test('a colour code does not hide a secret, and other text keeps its colours', () => {
  assert.deepEqual(['\x1b[1mpassword\x1b[0m=abc', '\x1b[1mkey\x1b[0m'].map(maskSecrets), [
    'password=[redacted]',
    '\x1b[1mkey\x1b[0m',
  ]);
});
