// Which values the `secrets` option gives.
import { attempt, isArray, isObject, isString, type UnknownObject } from '../values/read.js';
import { isCount, isFilePath } from './false-positives.js';
import type { KeyTest } from './keys.js';
import { MIN_LENGTH } from './known.js';

/** A password may hold a `/` or an `@`, and so may a query. So it ends at the host, or else at the last `@` of all. */
const URL_PASSWORDS = [/^[a-z][\w+.:-]*:\/\/[^/:]*:([^/?]+)@/i, /^[a-z][\w+.:-]*:\/\/[^/:]*:(.+)@/i];

/** The items of an array, or the values of an object's secret keys at any depth, and the password of any URL. */
export const valuesIn = (secrets: UnknownObject, isSecret: KeyTest): string[] => {
  const values: string[] = [];
  // Each object, and whether all that it holds is secret. The settings under `auth` go key by key.
  const holders = new Map([[secrets, isArray(secrets)]]);
  for (const [holder, isSecretList] of holders) {
    for (const [key, value] of Object.entries(holder)) {
      const isKept = isSecretList || (isSecret(key) && key !== 'PWD' && key !== 'OLDPWD');
      if (isObject(value) && !holders.has(value)) holders.set(value, isKept && !/auth$/i.test(key));
      if (isKept && typeof value === 'number' && !isCount(key, value)) values.push(String(value));
      if (!isString(value)) continue;
      if (isKept && (isArray(secrets) || !isFilePath(value))) values.push(value);
      for (const [, password = ''] of URL_PASSWORDS.map((pattern) => pattern.exec(value) ?? []))
        values.push(password, attempt(() => decodeURIComponent(password)) ?? '');
    }
  }
  return values.filter((value) => value.length >= MIN_LENGTH);
};
