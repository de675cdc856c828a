// The layout of lib/, for ESLint and the mutation tests. A part is a folder or a file directly in lib/.

/** Lowest first. A file imports only from its own part and from lower layers. */
export const LAYERS = [
  ['values'],
  ['read'],
  ['secrets', 'error-with-cause', 'to-error', 'stack'],
  ['find', 'classify', 'snapshot'],
  ['json', 'create'],
  ['print'],
  ['report'],
  ['index', 'http', 'log', 'mini', 'verror'],
];

/** The files that a part may import although they are not in a lower layer. */
export const LAYER_EXCEPTIONS = { read: ['secrets/keys.ts'] };

/** The parts that lay out a snapshot. They get what was guessed from the snapshot, and never import the guesses. */
export const WRITERS = ['json', 'report', 'print', 'log'];
export const GUESSES = 'read/guesses/';

/** The part that holds a path relative to lib/: `http` for `http/server/decide.ts`, `to-error` for `to-error.ts`. */
export const partOf = (path) => path.split(/[/.]/)[0];
