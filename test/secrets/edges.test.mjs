// Where each rule for text starts and stops. What is secret stands between « and », and the rest must stay.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { maskSecrets } from 'causekit';

const after = (lead, values) => values.map((value) => lead + value);
const RANDOM = 'ZQX1a2B3c4'.repeat(3);

const rowsByKind = {
  'a key': [
    ...['$token=«abc»', 'the api, key=4', 'secretary=a', 'passenger=a', 'dbPassed=a', 'sidebar=a', 'authority=a'],
    ...['cancelToken=a', 'nextTokenSecret=«a»', 'myNextToken=«a»', 'passwordConfirm=«a»', 'token2=«a»', 'token12=«a»'],
    ...['X-Acme-Key=«a»', 'max-acme-key=a', 'x-acme-keyboard=a', 'x-my-cache-key=a', 'a\\nb=1'],
  ],
  'a value without quotes': [
    ...[
      'token=«expired»',
      'token=«a,b:c»',
      "token=«a',b»",
      '{token:«a,b»}',
      "'token=«a»&b=1'",
      'token: «invalid-abc»',
      '[password: «letmein» was refused]',
      'token=«a,b»',
      'token=«a»,user=b',
      'token=«a»;User Id=b',
      'token=«a;b» c=d',
    ],
    ...['<token=«a»>', '{token=«a»}', 'token=«a{b}»', 'token=«a<b>»', '{"token":"«a»","b":1}', '"Cookie: «a1 b»" sent'],
    ...['a Cookie: «a1 b»', 'a cookie_secret: «a1» b', 'a Authorization: «Basic abc» b', 'token=«a»&amp;b'],
    ...['?token=«a»;b=1', '?token=«a,b»', "f('?token=«a»')", '?token=«a» b', ';token: «a1» b;c=1', 'myToken=«a» b;c=1'],
    ...['Password=«a b&c»;', '"Password=«a b»;"', 'Token=«a»&bb=1;c=2', 'Password=«a» b; then'],
  ],
  'a value in brackets': [
    ...['Pwd=«{a}b»', 'Pwd=«{a b}»', 'pwd=«{ab;c}»;x', 'pwd=«a{b}» c', 'token: «{a: [1, "]}"], b: \\n}» c'],
    ...['auth: "«abc»"', 'auth_token: «{"a":1}»', 'token: [token]', 'token: {{token}}', 'token: {token}'],
    ...["password: 'password' is too short", 'token: «[abc]»', 'token: «{{abc}}»'],
  ],
  'issues under a key': [
    ...after('token: ', ['[ { "message": "no" } ]', "[{message: 'no'}]", "[ 'is too short' ]", '[{\\"message\\":1}]']),
    ...after('token: ', ["«['abc', [{message: 1}]]»", '«[1, ["is too short"]]»', "«['abc']»"]),
    ...['[password: «a1» b]', '[password: «abc» 12]', '[a] password: «lacks» digits', 'a jwt: «a1b» c'],
  ],
  "a parser's token": [
    ...after('bad token: ', ["'=>' at 3", '`+` at 3', '=> at 3', '"+".', "'«+a»'", '«+a»', '«a+» b', '«++++»']),
    ...['unknown password: «abc»', 'expected a token: «abc»', "token: '«+»'", "a b,token: '«+»'"],
    ...after('Unexpected token: ', ['12 at 3', '«12345»', '«a1b2»', '"1"']),
    ...after('token: ', ['{type: 1, line: 3}', '{  kind: 1, start: 2}', '«{ type: "bearer", line: 3 }»']),
    'token: «{a: {type: 1, line: 2}}»',
  ],
  'a reason': [
    ...after('token: ', ['a word', 'an error', 'at 10', '«at 1a»', '«at»', 'bad', 'does', "doesn't", 'require']),
    ...after('token: ', ['provide one', '«unset»', '«xENOENT»', 'Error: x', 'Value too long', 'Some text is bad']),
    ...after('a token: ', ['«aBc» is bad', '«Abc» 1is is', '«Abc» x1 is', 'Abc def', '«user» 1', '«xuser» a', '3 a']),
    ...after('a token: ', ['S3_BUCKET', 'DB_HOST2', 'MY_DB_HOST.', '«xMY_DB»', '«MY_DB=»', '«MY_DBa»']),
    ...after('token: ', ['NotAuthorized: x', 'ERRAccessDenied', '«AccessDenied1»', '«1AccessDenied»', '«Undenied»']),
    ...after('token: ', ['«DeniedlyMade»', 'AccessDenied, then', 'Bearer is missing', '«Bearer abc»']),
    ...["couldn't get token: 503", 'cant get token: 503', 'cannot get token: AB: x', 'a b,token: «MY_DB»'],
    ...['failed with token: «503»', 'failed with my token: 503', 'failed, token: «503»', 'failed token: «a503»'],
  ],
  'a placeholder': [
    ...after('token=', ['$12', '%s', '${a}', '${abc}', '<TOKEN>', '[hidden]', '$2::text', 'nil', '<nil>', 'excluded']),
    ...after('token=', ['«a$1»', '«$1a»', '«%x»', '«a<b>»', '«a$token»', '«[unhidden]»', '«[hiddenx]»']),
    ...after('token=', ['«nonesuch»', '«anone»', 'Bearer%20$1', '«abearer%20$1»']),
    ...['cookies=12', 'cookies=«1234»', 'cookies=«1a»', 'cookies=«a1»', 'pass=999', 'token=«1»', 'maxToken=1'],
  ],
  'a command': [
    ...['--token «abc»', 'a --token   «abc»', "a --token «'b c'» d", 'a --pass «b»', 'a --token [api-key] b'],
    ...['a --token «a[token]b»', 'a --token «forty»', 'a --token «into1»', 'a --token «xto»', 'a --token for b'],
    ...['a -u  b:«c1»', 'a -u b:«1c»', "a -u 'b:«c»'", "'--token','«a»'", "'Cookie', '«a=b»'", "'--user' 'ada'"],
    ...['A_KEY=«aB3»', 'A_KEY=${A1}', 'A_KEY=«abc1»', 'A_KEY=a/b', 'A_CACHE_KEY=aB3', `A_KEY=«${'a1'.repeat(10)}»`],
  ],
  'a scheme': [
    ...['sent Basic  «abcDeF»', 'sent Basic «abcdef1»', 'sent Basic abcDef', 'sent Basic ABCDEF', 'Basic AbcDef'],
    ...['Bearer token.', 'Bearer token, x', 'Bearer «token.a»', 'Bearer credentials', 'Bearer «tokens1»'],
    ...["identified with plugin by '«abc»'", 'http://«3f786850e387»@h', 'see //me:«abc»...', 'see //me:abc... b'],
  ],
  'a token with a prefix': [
    ...['«eyJhbGciOi.eyJzdWIiOi.a»', 'a%20«eyJhbGciOi.eyJzdWIiOi.a»', 'aeyJhbGciOi.b'],
    ...[`«sk-${RANDOM}»`, `a%20«sk-${RANDOM}»`, `«sk-${RANDOM}.a1.b2»`, `a «gl${'d'}t-${RANDOM}»`, 'npm_aB3'],
  ],
  'a rejected value': [
    ...['Key (token)=(«abc»)', 'Key (token)=(«abc»', 'bad token, got "«a\\nb»" here', "bad token, got '«it's»' here"],
    ...['got "abc"; failed at path token', 'bad token, got "123"', 'bad token, got "«1234»"', 'bad token, got "«a1»"'],
    ...['got "«abc»" for token', 'got "abc" and not for token', 'token "«aB3dE6fG»"', 'name "aB3dE6fG"'],
  ],
  SQL: [
    ...["insert  or  replace  into token values ('«a»')", "update  a  set token = '«a»'", "select  hash(token, '«a»')"],
    ...["delete  from a where token in ('«a»')", "alter  role a password '«a»'", "update a set token = '«a»'"],
    ...["update a set token = $1\n\nfile 'a'", "update a set token = $1\n    at f ('a')", "update a set b = 'token'"],
    ...['update a set token = $1\nparams: «a»', 'update a set token = $1\nparams: '],
  ],
};

for (const [kind, rows] of Object.entries(rowsByKind)) {
  test(`the edges of ${kind}`, () => {
    const masked = rows.map((row) => maskSecrets(row.replace(/[«»]/g, '')));
    const expected = rows.map((row) => row.replace(/«[^»]*»/g, '[redacted]'));
    assert.deepEqual(masked, expected);
  });
}
