// Which keys hold a secret.
import { isString } from '../values/read.js';

export const REDACTED = '[redacted]';

export type KeyTest = (key: string) => boolean;

/** Keys as the options list them: a string stands for how a key ends, and a RegExp for the keys that it matches. */
export type KeyList = readonly (string | RegExp)[];

const SECRET_ENDING =
  /(authorization|cookie|pass(word|wd|phrase)|secret|token|(api|secret|access|private)key|credentials)$/i;

/** Whether a key's value is a secret, going by how the key ends: `X-Api-Key` and `access_token`, not `maxTokens`. */
export const isSecretKey: KeyTest = (key) => SECRET_ENDING.test(key.replace(/[\W_]/g, ''));

/** A key without its case and separators. */
export const bareKey = (key: string): string => key.toLowerCase().replace(/[\s._-]/g, '');

export const isListedKey = (key: string, list: KeyList): boolean =>
  list.some((listed) => (isString(listed) ? bareKey(key).endsWith(bareKey(listed)) : key.search(listed) >= 0));
