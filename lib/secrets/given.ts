// Collects the values to mask from the `secrets` option.
import { attempt, isArray, isObject, isString, type UnknownObject } from '../values/read.js';
import { isCount, isFilePath } from './false-positives.js';
import type { KeyTest } from './keys.js';
import { MIN_LENGTH } from './known.js';

/** A password may contain `/` or `@`, and so may a query. So try both ends: before the host, and at the last `@`. */
const URL_PASSWORDS = [/^[a-z][\w+.:-]*:\/\/[^/:]*:([^/?]+)@/i, /^[a-z][\w+.:-]*:\/\/[^/:]*:(.+)@/i];

/** Collects an array's items, the values of an object's secret keys at any depth, and the password of any URL. */
export const valuesIn = (secrets: UnknownObject, isSecret: KeyTest): string[] => {
  const values: string[] = [];
  // The objects to visit, each with whether all its values are secret. An `auth` object is checked key by key.
  const containers = new Map([[secrets, isArray(secrets)]]);
  for (const [container, isAllSecret] of containers) {
    for (const [key, value] of Object.entries(container)) {
      const isSecretValue = isAllSecret || (isSecret(key) && key !== 'PWD' && key !== 'OLDPWD');
      if (isObject(value) && !containers.has(value)) containers.set(value, isSecretValue && !/auth$/i.test(key));
      if (isSecretValue && typeof value === 'number' && !isCount(key, value)) values.push(String(value));
      if (!isString(value)) continue;
      if (isSecretValue && (isArray(secrets) || !isFilePath(value))) values.push(value);
      for (const [, password = ''] of URL_PASSWORDS.map((pattern) => pattern.exec(value) ?? []))
        values.push(password, attempt(() => decodeURIComponent(password)) ?? '');
    }
  }
  return values.filter((value) => value.length >= MIN_LENGTH);
};
