export type Format = 'json' | 'text' | 'html';

/** The media types that each format answers to, most specific first. An earlier format wins a tie. */
const RANGES: [Format, string[]][] = [
  ['json', ['application/problem+json', 'application/json', 'application/*', '*/*']],
  ['text', ['text/plain', 'text/*', '*/*']],
  ['html', ['text/html', 'text/*', '*/*']],
];

/** The format that an `Accept` header prefers (RFC 9110, 12.5.1), and JSON if it is malformed or accepts none. */
export const negotiate = (accept: string): Format => {
  const qualities = qualitiesOf(accept);
  let best: Format = 'json';
  let bestScore = 0;
  for (const [format, ranges] of RANGES) {
    // The most specific range that is listed sets the quality. At equal quality, being named beats a wildcard.
    const range = ranges.find((one) => qualities.has(one)) || '';
    const quality = qualities.get(range) || 0;
    const score = quality && quality + (3 - range.split('*').length) / 10_000;
    if (score > bestScore) [best, bestScore] = [format, score];
  }
  return best;
};

const qualitiesOf = (accept: string): Map<string, number> => {
  const qualities = new Map<string, number>();
  // A quoted parameter may hold commas and semicolons.
  for (const entry of accept
    .toLowerCase()
    .replace(/"(\\.|[^"\\])*"?/g, '')
    .split(',')) {
    const [range = '', ...parameters] = entry.split(';').map((part) => part.trim());
    const weight = parameters.find((parameter) => parameter.startsWith('q=')) || 'q=1';
    if (/^q=(0?\.\d+|0\.?|1\.?0*)$/.test(weight) && range && !qualities.has(range))
      qualities.set(range, Number(weight.slice(2)));
  }
  return qualities;
};
