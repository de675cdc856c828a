// The secrets in lists that pair a name with a value: raw headers, the arguments of a command, a Redis `AUTH`.
import { isObject, read, readText } from '../values/read.js';
import type { Secrets } from './scan.js';

/** The keys that such lists stand under. */
const PAIR_LIST_KEY = /head|arg|cmd|command|entries|pairs/i;

const HEADER_NAME = /-|authorization|cookie/i;
const FIELD_NAME = /^[a-z_]+$/i;

/** `--password=two words`. The rules for text would end the value at its space. */
const SETTING_WITH_SPACE = /^([\w-]{1,100})=\S+ /;

/** Whether an item of a list is to be masked. `key` is what the list stands under. */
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

/** A user and a password may follow an `AUTH`. `gh auth login` is none, so in lower case no word may precede it. */
const followsAuth = (list: unknown, index: number, key: string): boolean =>
  [index - 1, index - 2].some((at) => {
    const word = read(list, at);
    return (
      word === 'AUTH' || (word === 'auth' && PAIR_LIST_KEY.test(key) && !/\D/.test(readText(list, String(at - 1))))
    );
  });

const isFlagValue = (flag: string, item: string): boolean => !flag.startsWith('--no-') && !item.startsWith('--');

/** Names stand at the even indexes. In a list of names alone, such as a path, the next item is one more of them. */
const isPairValue = (name: string, item: string, index: number, key: string): boolean =>
  index % 2 === 1 && (PAIR_LIST_KEY.test(key) || HEADER_NAME.test(name) || !FIELD_NAME.test(item));
