// Collects the values to mask from the `secrets` option.
import { attempt, isArray, isObject, isString, typeTag } from '../values/read.js';
import { isCount, isFilePath } from './false-positives.js';
import { hasSecretEnding, holdsApiKey, isListedKey, isSecretVariable, type KeyList, REDACTED } from './keys.js';
import { KnownSecrets, MIN_LENGTH } from './known.js';
import { createMasker } from './masker.js';
import { hasRandomPart, WORD } from './random.js';

/** One value of the option. `hasSecretParent` is true inside an array of secrets, or under a key such as `credentials`. */
type Variable = [name: string, value: string | number, hasSecretParent: boolean];

/** Compiling takes far longer than reading the option, so the last few results are kept, by their content. */
const cache = new Map<string, KnownSecrets>();
const MAX_CACHED = 8;

export const compileSecrets = (secrets: object, redact: KeyList): KnownSecrets => {
  const variables = listVariables(secrets, redact);
  const patterns = isArray(secrets) ? (secrets.filter((item) => typeTag(item) === 'RegExp') as RegExp[]) : [];
  const content = JSON.stringify([variables, patterns.map(String), redact.map(String), isArray(secrets)]);
  const known = cache.get(content) ?? new KnownSecrets(selectValues(variables, redact, isArray(secrets)), patterns);
  cache.set(content, known);
  if (cache.size > MAX_CACHED) cache.delete(cache.keys().next().value as string);
  return known;
};

const listVariables = (secrets: object, redact: KeyList): Variable[] => {
  const variables: Variable[] = [];
  // This loop also visits the objects that are added while it runs. An `auth` object is judged key by key.
  const objects = new Map([[secrets, isArray(secrets)]]);
  for (const [object, hasSecretParent] of objects) {
    for (const [name, value] of Object.entries(object) as [string, unknown][]) {
      if (isString(value) || typeof value === 'number') variables.push([name, value, hasSecretParent]);
      else if (isObject(value) && !objects.has(value))
        objects.set(
          value,
          (hasSecretParent || hasSecretEnding(name) || isListedKey(name, redact)) && !/auth$/i.test(name),
        );
    }
  }
  return variables;
};

/** A variable may hold a whole configuration as JSON. */
const listJsonVariables = (value: string | number, redact: KeyList): Variable[] => {
  const parsed = isString(value) && value.startsWith('{') && attempt((): unknown => JSON.parse(value));
  return isObject(parsed) ? listVariables(parsed, redact) : [];
};

/** `orders.created`: a `…_KEY` with such a value names something. An API key is not made of words. */
const DOTTED_WORDS = /^[a-z]{1,12}(\.[a-z*#]{1,12})+$/;

/** These variables often look random, and are not secret. */
const PUBLIC_VARIABLE = /(^|_)(PUBLIC|PUBLISHABLE|COMMIT)(_|$)|(CACHE|IDEMPOTENCY|SITE)_KEY$/;
const ID_VARIABLE =
  /(^|_)(SHA|REV(ISION)?|REF|BRANCH|TAG|VERSION|RELEASE|IMAGE|HOST|DOMAIN|ADDRESS|TENANT|(HOST)?NAME|BUCKET|ARN|U?U?ID)S?$/;

/** `isArrayOfSecrets` is true if the option itself is an array. Then nothing in it is a setting. */
const selectValues = (variables: Variable[], redact: KeyList, isArrayOfSecrets: boolean): string[] => {
  const { text: mask } = createMasker({ redact, keep: [], omit: [], known: undefined });
  const values: string[] = [];
  const clearWords = new Set<string>();
  const inJson = isArrayOfSecrets ? [] : variables.flatMap(([, value]) => listJsonVariables(value, redact));
  for (const [key, value, hasSecretParent] of [...variables, ...inJson]) {
    const words = key.match(WORD) ?? [];
    const name = /[a-z]/.test(key) ? words.join('_').toUpperCase() : key;
    const text = String(value);
    const isApiKey = holdsApiKey(name, text) && !DOTTED_WORDS.test(text);
    const hasSecretName = hasSecretParent || isListedKey(key, redact) || isSecretVariable(name) || isApiKey;
    const isSecret = isArrayOfSecrets || (hasSecretName && !isSetting(key, value));
    if (isSecret) values.push(text, ...splitSecret(text));
    // A masked part may have a secret inside it, as `Bearer abc` has.
    values.push(...findMaskedParts(text, mask).flatMap((part) => [part, ...findMaskedParts(part, mask)]));
    if (mayHoldRandomSecret(name, text)) values.push(...findRandomParts(text));

    const clearValues = text.includes('://') ? mask(text).split(/\W+/) : [text];
    for (const word of isSecret ? words : [...words, ...clearValues]) clearWords.add(word.toLowerCase());
  }
  // With `POSTGRES_PASSWORD=postgres`, masking that word everywhere would garble the text and reveal the password.
  const isClearWord = (value: string): boolean => PLAIN_WORD.test(value) && clearWords.has(value.toLowerCase());
  return values.filter((value) => value.length >= MIN_LENGTH && (isArrayOfSecrets || !isClearWord(value)));
};

const PLAIN_WORD = /^[A-Za-z][a-z]{1,15}$/;
const RELATIVE_FILE = /^[\w./-]+\.(json|pem|key|crt|p12|txt|ya?ml)$/;

/** A count, a boolean or a path. */
const isSetting = (key: string, value: string | number): boolean =>
  isString(value)
    ? /^(OLD)?PWD$/.test(key) || /^(en|dis)abled$/i.test(value) || isFilePath(value) || RELATIVE_FILE.test(value)
    : isCount(key, value);

/** Each of `first,second`, and the password of `user:password`. */
const splitSecret = (value: string): string[] =>
  /^[^\s/{]+$/.test(value) ? value.split(',').map((item) => item.slice(item.indexOf(':') + 1)) : [];

/** The path of a URL may hold a key even if the variable is named as a host. */
const mayHoldRandomSecret = (name: string, value: string): boolean =>
  !PUBLIC_VARIABLE.test(name) && (!ID_VARIABLE.test(name) || name.endsWith('SECRET_ID') || value.includes('://'));

/** The parts of a value that the patterns mask, such as a URL's password, found by comparing it with its masked form. */
const findMaskedParts = (value: string, mask: (text: string) => string): string[] => {
  const [first = '', ...rest] = mask(value).split(REDACTED);
  const parts = [];
  let start = first.length;
  for (const [index, kept] of rest.entries()) {
    const end = index === rest.length - 1 ? value.lastIndexOf(kept) : value.indexOf(kept, start + 1);
    if (end < start) break;
    const part = value.slice(start, end);
    parts.push(
      part,
      attempt(() => decodeURIComponent(part)) ?? '',
      attempt(() => JSON.parse(`"${part}"`) as string) ?? '',
    );
    start = end + kept.length;
  }
  return parts;
};

/** A random part has at least this many characters, and this many letters and digits in a row. */
const MIN_RANDOM_LENGTH = 16;
const MIN_RANDOM_RUN = 10;

/** Skips file paths and the hosts of URLs. A key in base64 may contain `/`, so it is taken whole too. */
const findRandomParts = (value: string): string[] =>
  value
    .split(/[\s,;="']+/)
    .filter((item) => !isFilePath(item))
    .flatMap((item) =>
      /^[A-Za-z\d+/]+$/.test(item) ? [item] : item.replace(/\/\/([^/]*@)?[^/]*/, '//$1').split(/[^\w+-]+/),
    )
    .filter((part) => part.length >= MIN_RANDOM_LENGTH && hasRandomPart(joinIfBase64(part), MIN_RANDOM_RUN));

/** In base64 for URLs, `-` and `_` are digits and not separators. Names that have those rarely mix case within a word. */
const joinIfBase64 = (part: string): string =>
  /[a-z][A-Z]{2}|[A-Z]\d[a-z]/.test(part) ? part.replace(/[-_]/g, '') : part;
