import { createHash } from 'node:crypto';

/** Values that look like tokens, and are the same in each run. */
export const madeUpSecrets = (count) =>
  Array.from({ length: count }, (_, index) => createHash('sha256').update(String(index)).digest('base64'));
