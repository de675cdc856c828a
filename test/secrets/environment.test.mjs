// `secrets: process.env`, on the environment of a typical service.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { maskSecrets, serializeError } from 'causekit';
import fc from 'fast-check';
import { holds } from '../support/arbitraries.mjs';
import { environment, secretParts, settings } from '../support/environment.mjs';
import { bare } from '../support/errors.mjs';

const mask = (text, secrets = environment) => maskSecrets(text, { secrets });

test('every secret of the environment is masked where no pattern could tell it', () => {
  assert.ok(Object.keys(environment).length >= 60);
  const leaked = secretParts.filter(
    (secret) => mask(`it said ${secret} and stopped`) !== 'it said [redacted] and stopped',
  );
  assert.deepEqual(leaked, []);
});

test('every setting of the environment stays whole', () => {
  const texts = Object.values(settings).map((value) => `could not use ${value} today`);
  assert.deepEqual(
    texts.map((text) => mask(text)),
    texts,
  );
});

test('a value that holds a secret keeps the rest', () => {
  assert.equal(mask(environment.DATABASE_URL), 'postgres://shop:[redacted]@db.internal:5432/shop');
  assert.equal(mask(environment.SLACK_WEBHOOK), 'https://hooks.slack.test/services/T024BE7LD/B01ABCDEF/[redacted]');
});

test('a random value is masked under any name that does not say what else it is', () => {
  const alphabets = ['0123456789abcdef', 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'];
  for (const alphabet of [...alphabets, alphabets[1].slice(0, 62), alphabets[1].slice(26, 62)]) {
    const values = fc.sample(
      fc.noBias(fc.string({ unit: fc.constantFrom(...alphabet), minLength: 40, maxLength: 40 })),
      { seed: 1, numRuns: 300 },
    );
    const missed = values.filter((value) => mask(`got ${value}`, { ACME: value }) !== 'got [redacted]');
    assert.ok(missed.length <= 3, missed.join('\n'));
  }
});

test('a plain word that the object also has in the clear is not masked, unless it is listed', () => {
  const text = 'postgres refused shopdb and sunshine';
  const secrets = { POSTGRES_PASSWORD: 'postgres', DB_NAME: 'shopdb', DB_PASS: 'shopdb', SMTP_PASS: 'sunshine' };
  assert.equal(mask(text, secrets), 'postgres refused shopdb and [redacted]');
  assert.equal(mask(text, { DB: 'postgres://postgres:postgres@db/shop' }), text);
  assert.equal(mask(text, ['postgres']), '[redacted] refused shopdb and sunshine');
});

test('the names of a config object are judged as those of variables', () => {
  const config = { db: { passwordProd: 'first-one', passwordFile: 'second-one' }, jwt_secret_old: 'third-one' };
  assert.equal(mask('first-one second-one third-one', config), '[redacted] second-one [redacted]');
});

test('a variable that holds JSON is judged as the same object would be', () => {
  const services = { db: [{ plan: 'medium', credentials: { password: 'first-one' } }] };
  for (const SERVICES of [services, JSON.stringify(services)])
    assert.equal(mask('first-one medium', { SERVICES }), '[redacted] medium');
});

test('a setting with a secret word in its name stays whole', () => {
  const secrets = { ROUTING_KEY: 'orders.created', PASSWORD_HASHER: 'argon2id', TOKEN_TABLE: 'tokens2' };
  const text = Object.values(secrets).join(' ');
  assert.equal(mask(text, secrets), text);
});

test('a value that changes between calls is seen', () => {
  const secrets = { API_TOKEN: 'first-one' };
  assert.equal(mask('first-one second-one', secrets), '[redacted] second-one');
  secrets.API_TOKEN = 'second-one';
  assert.equal(mask('first-one second-one', secrets), 'first-one [redacted]');
  secrets.OTHER = 'first-one';
  assert.equal(maskSecrets('first-one', { secrets, redact: ['other'] }), '[redacted]');
  assert.equal(mask('first-one', secrets), 'first-one');
});

test('an upper-case field or name in a text is judged as a variable is', () => {
  const secret = secretParts[0];
  for (const key of [
    'SENDGRID_KEY',
    'AZURE_STORAGE_KEY',
    'DB_PASSWORD_PROD',
    'LDAP_BIND_PW',
    'GITHUB_PAT',
    'stripeKey',
  ]) {
    assert.equal(serializeError(bare('m', { [key]: secret }))[key], '[redacted]');
    for (const form of ['K=V ./deploy', '{"K":"V"}', 'K: V'])
      assert.equal(
        maskSecrets(form.replace('K', key).replace('V', secret)),
        form.replace('V', '[redacted]').replace('K', key),
      );
  }
  assert.equal(maskSecrets('DB_PASSWORD_PROD=weak ./deploy'), 'DB_PASSWORD_PROD=[redacted] ./deploy');
  assert.equal(maskSecrets('sent weak-one', { secrets: { SYNC_TOKEN: 'weak-one' } }), 'sent [redacted]');
  const whole = {
    ...{ tokenType: 'Bearer', SORT_KEY: 'created', API_KEY_HEADER: 'X-Api-Key', TOKEN_TTL: 3600, redisKey: 'cart:7' },
    ...{
      imageKey: 'a/b.png',
      templateKey: 'welcome',
      idempotencyKey: secret,
      cacheKey: secret,
      jobKey: 'sendWelcomeMail',
    },
    ...{ objectKey: `uploads/${secret}.png`, lockKey: `cart:${secret}`, url: '/img?key=products/8/front.jpg' },
    note: 'TOKEN_EXPIRED: renew',
  };
  assert.deepEqual(serializeError(bare('m', whole), { stack: false }), { name: 'Error', message: 'm', ...whole });
});

test('the start, the middle or the end of a known value is masked where a parser quotes it', () => {
  const secret = secretParts[0];
  const messages = [secret, `["${secret}",]`, `[1, 2, 3, 4, 5, 6, 7, 8, "${secret}",]`].map((json) => {
    try {
      return JSON.parse(json);
    } catch (error) {
      return error.message;
    }
  });
  for (const message of [...messages, `near ...${secret.slice(5, 20)}...`]) {
    assert.match(mask(message, [secret]), /\[redacted\]/);
    for (let start = 0; start + 4 <= secret.length; start++)
      assert.ok(!mask(message, [secret]).includes(secret.slice(start, start + 4)));
  }
});

test('any set of known values is found, however they overlap or share a start', () => {
  const value = fc.stringMatching(/^[QZ]{6,10}$/);
  holds([fc.array(value, { minLength: 1, maxLength: 12 }), fc.array(value, { maxLength: 5 })], (secrets, words) => {
    const text = [...words, secrets[0]].join(' ');
    const isCovered = [...text].map((_, index) =>
      secrets.some((one) => [...one].some((__, offset) => offset <= index && text.startsWith(one, index - offset))),
    );
    const kept = [...text].filter((_, index) => !isCovered[index]).join('');
    assert.equal(mask(text, secrets).replaceAll('[redacted]', ''), kept);
  });
});
