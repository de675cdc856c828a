// The rows of the growth table. `ours` takes a build's exports and returns the function to time on the named input.
import { bare, longChain } from '../test/support/errors.mjs';
import { createErrorLogger } from './logger.mjs';
import { madeUpSecrets } from './secrets.mjs';

const secrets = madeUpSecrets(200);

const member = (_, index) =>
  bare(`could not import row ${index} of orders.csv: the customer's address has no postal code, and none was found`, {
    code: 'ROW_INVALID',
    row: index,
  });

// One word in ten is a secret.
const word = (_, index) => (index % 10 ? `word${index % 97}` : secrets[(index / 10) % secrets.length]);

/** Each makes an error of a given size. */
export const inputs = {
  links: longChain,
  members: (length) => bare('import failed', { errors: Array.from({ length }, member) }),
  words: (length) => bare(Array.from({ length }, word).join(' ')),
};

/** The least that a walk which finds cycles must do. It shows how much of the growth is the engine's. */
function bareMap(error) {
  const seen = new Map(error.errors?.map((member) => [member, 0]));
  for (let link = error; link; link = link.cause) seen.set(link, 0);
  return seen;
}

const forLinksAndMembers = (row) => ['links', 'members'].map((input) => ({ ...row, input }));

export const rows = [
  ...['allCauses', 'messageWithCauses', 'serializeError', 'maskSecrets', 'formatError'].flatMap((name) =>
    forLinksAndMembers({ name, ours: (kit) => kit[name] }),
  ),
  ...forLinksAndMembers({ name: 'a bare Map', ours: () => bareMap, inRelease: false }),
  {
    name: 'pino, with 200 known secrets',
    input: 'words',
    ours: (kit) => createErrorLogger(kit.pinoOptions({ secrets, maxStringLength: Infinity })),
  },
];
