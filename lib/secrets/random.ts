// Tells generated secrets from names, paths and words.

/** Splits `getUser42` into `get`, `User` and `42`. */
export const WORD: RegExp = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;

const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/i;

/** Whether a text has a UUID, or at least `minLength` letters and digits in a row that are not made of words. */
export const hasRandomPart = (text: string, minLength: number): boolean =>
  UUID.test(text) || text.split(/[^A-Za-z\d]+/).some((run) => run.length >= minLength && isRandomRun(run));

/** Random characters split into many short "words", or have digits all over, or are longer than any real word. */
const isRandomRun = (run: string): boolean => {
  const words = run.match(WORD) ?? [];
  const maxAverageLength = run.length < 16 ? 2.5 : 4;
  const hasShortWords = words.length > 3 && run.length / words.length < maxAverageLength;
  return hasShortWords || run.split(/\d[a-z]/i).length > 3 || words.some((word) => word.length >= 20);
};

/** `cart:7f3a…`, `uploads/7f3a…` and `7f3a….png` name a thing, even if a part is random. So does text with a space. */
const NAME_OR_PATH = /^[a-z][a-z_-]+[:/](?!.*[+=])|\.[a-z]{2,4}\d?$|^(?!basic |bearer |token ).*\s/i;

/** One word with letters of both cases, and a digit or a run of capitals: `Sup3rSecret`, `XYZsecret`. */
const MIXED_WORD = /^(?=.*(\d|[A-Z]{3}))(?=.*[a-z])(?=.*[A-Z])[A-Za-z\d]{4,}$/;

export const looksLikeApiKey = (value: string): boolean => {
  const isBase64 = /^[A-Za-z\d+/]{24,}=*$/.test(value) && /[A-Z]/.test(value);
  return (isBase64 || !NAME_OR_PATH.test(value)) && (MIXED_WORD.test(value) || hasRandomPart(value, 6));
};
