// Finds secrets in arrays where a value follows its name: raw headers, command arguments, a Redis `AUTH`.
import { isObject, read, readText } from '../values/read.js';
import type { Secrets } from './scan.js';

/** The keys that usually hold such arrays. */
const PAIR_LIST_KEY = /head|arg|cmd|command|entries|pairs/i;

const HEADER_NAME = /-|authorization|cookie/i;
const FIELD_NAME = /^[a-z_]+$/i;

/** `--password=two words`. The text rules would mask only up to the space. */
const SETTING_WITH_SPACE = /^([\w-]{1,100})=\S+ /;

/** Whether to mask an item of an array. `key` is the key that holds the array. */
export const isSecretItem = (list: unknown, index: number, key: string, { isSecret }: Secrets): boolean => {
  const value = read(list, index);
  if (isObject(value) || value == null) return false;
  if (followsAuth(list, index, key)) return true;

  const item = typeof value === 'number' ? String(value) : readText(list, String(index));
  const [, setting] = SETTING_WITH_SPACE.exec(item) ?? [];
  if (setting && /arg|env/i.test(key) && isSecret(setting)) return true;

  const name = readText(list, String(index - 1));
  if (name === '-u' || name === '--user') return /:\d*\D/.test(item);
  if (!isSecret(name) || /[=:\s]/.test(name)) return false;
  return name.startsWith('-')
    ? isFlagValue(name, item)
    : typeof value === 'string' && isPairValue(name, item, index, key);
};

/** The two items after `AUTH` are credentials. Lower-case `auth` must not follow a word, as in `gh auth login`. */
const followsAuth = (list: unknown, index: number, key: string): boolean =>
  [index - 1, index - 2].some((at) => {
    const word = read(list, at);
    return (
      word === 'AUTH' || (word === 'auth' && PAIR_LIST_KEY.test(key) && !/\D/.test(readText(list, String(at - 1))))
    );
  });

const isFlagValue = (flag: string, item: string): boolean => !flag.startsWith('--no-') && !item.startsWith('--');

/** Values are at odd indexes. But in an array of only names, such as a path, the next item is just another name. */
const isPairValue = (name: string, item: string, index: number, key: string): boolean =>
  index % 2 === 1 && (PAIR_LIST_KEY.test(key) || HEADER_NAME.test(name) || !FIELD_NAME.test(item));
