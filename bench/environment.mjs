// What known secrets cost when they are passed at each call. See rows.mjs for the form of a row.
import { environment } from '../test/support/environment.mjs';
import { makeChain } from './inputs.mjs';
import { madeUpSecrets } from './secrets.mjs';

const caught = makeChain();
const withPrefix = (count) => madeUpSecrets(count).map((secret) => `acme_live_${secret}`);

function fillEnvironment() {
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, Object.fromEntries(Object.entries(environment).slice(-60)));
}

/** Each call adds a new value, so that no earlier result can be used. */
function setUpSecrets(kit, count) {
  const secrets = withPrefix(count);
  let calls = 0;
  return () => kit.pinoOptions({ secrets: [...secrets, `value-${calls++}`] });
}

function maskPrefixes(kit, count) {
  const { err: serialize } = kit.pinoOptions({ secrets: withPrefix(count) }).serializers;
  const error = new Error('acme_live_unknown '.repeat(500));
  return () => serialize(error);
}

export const rows = [
  {
    name: 'serializeError with secrets: process.env, 60 variables',
    ours(kit) {
      fillEnvironment();
      return () => kit.serializeError(caught, { secrets: process.env });
    },
    peerName: 'the same without, and one reading of the variables',
    peer: (kit) => () => [kit.serializeError(caught), Object.entries(process.env)],
  },
  {
    name: 'Set-up of 3,000 secrets that share a prefix',
    ours: (kit) => setUpSecrets(kit, 3000),
    peerName: 'that of 300',
    peer: (kit) => setUpSecrets(kit, 300),
    inRelease: false,
  },
  {
    name: 'A text full of that prefix, with 3,000 secrets',
    ours: (kit) => maskPrefixes(kit, 3000),
    peerName: 'the same with 300',
    peer: (kit) => maskPrefixes(kit, 300),
  },
];
