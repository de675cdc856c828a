// Tells generated secrets from names, paths and words.

/** Splits `getUser42` into `get`, `User` and `42`. */
export const WORD: RegExp = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;

const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/i;

/** Whether a text has a UUID, or at least `minLength` letters and digits in a row that are not made of words. */
export const hasRandomPart = (text: string, minLength: number): boolean =>
  UUID.test(text) || text.split(/[^A-Za-z\d]+/).some((run) => run.length >= minLength && isRandomRun(run));

/** No real word is this long, or has seven consonants in a row. Nor is it a long number in hex. */
const UNREAL_WORD = /^.{20}|[b-df-hj-np-tv-xz]{7}/i;
const HEX = /^(?!\d+$)[\da-f]{16,}$/i;

/** A digit before a letter. Names have digits at the end of a word. */
const SCATTERED_DIGITS = /\d[a-z]/gi;

const isRandomRun = (run: string): boolean => {
  const words = run.match(WORD) ?? [];
  // Random characters split into "words" of two or three. A short name such as `getUserById` comes close to that.
  const hasShortWords = words.length > 3 && run.length / words.length < (run.length < 16 ? 2.5 : 4);
  const hasScatteredDigits = (run.match(SCATTERED_DIGITS) ?? []).length >= 3;
  return hasShortWords || hasScatteredDigits || HEX.test(run) || words.some((word) => UNREAL_WORD.test(word));
};

/** `cart:7f3a…`, `uploads/7f3a…` and `7f3a….png` name a thing, even if a part is random. So does text with a space. */
const NAME_OR_PATH = /^[a-z][a-z_-]*[:/](?!.*[+=])|\.[a-z]{2,4}\d?$|^(?!basic |bearer |token ).*\s/i;

/** One word with letters of both cases, and a digit or a run of capitals: `Sup3rSecret`, `XYZsecret`. */
const MIXED_WORD = /^(?=.*(\d|[A-Z]{3}))(?=.*[a-z])(?=.*[A-Z])[A-Za-z\d]{4,}$/;

/** A key in base64 may have a `/` too. */
export const isNameOrPath = (value: string): boolean =>
  NAME_OR_PATH.test(value) && !(/^[A-Za-z\d+/]{24,}=*$/.test(value) && /[A-Z]/.test(value));

export const looksLikeApiKey = (value: string): boolean =>
  !isNameOrPath(value) && (MIXED_WORD.test(value) || hasRandomPart(value, 6));
