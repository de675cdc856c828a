export type Format = 'json' | 'text' | 'html';

/** The ranges that a format answers to, the most specific first. An earlier row wins a tie. */
const RANGES: [Format, string[]][] = [
  ['json', ['application/problem+json', 'application/json', 'application/*', '*/*']],
  ['json', ['application/json']],
  ['text', ['text/plain', 'text/*', '*/*']],
  ['html', ['text/html', 'text/*', '*/*']],
];

/** A quality has three decimals, so this much decides only between equal ones. */
const TIE_BREAK = 0.0001;

const QUOTED = /"(\\.|[^"\\])*"?/g;
const WEIGHT = /^q=(0?\.\d+|0\.?|1(\.0*)?)$/;

/** The format that an `Accept` header prefers (RFC 9110, 12.5.1), and JSON if it is malformed or accepts none. */
export const negotiate = (accept: string): Format => {
  const qualities = qualitiesOf(accept);
  // The JSON that is sent is a problem document, so a client that refuses those gets none.
  const refusesProblems = qualities.get('application/problem+json') === 0;
  let best = { format: 'json' as Format, score: 0 };
  for (const [format, ranges] of RANGES) {
    const score = format === 'json' && refusesProblems ? 0 : scoreOf(ranges, qualities);
    if (score > best.score) best = { format, score };
  }
  return best.format;
};

/** The most specific range that is listed sets the quality. At equal quality, being named beats a wildcard. */
const scoreOf = (ranges: string[], qualities: Map<string, number>): number => {
  const range = ranges.find((one) => qualities.has(one)) ?? '';
  const quality = qualities.get(range) ?? 0;
  const wildcards = range.split('*').length - 1;
  return quality && quality - wildcards * TIE_BREAK;
};

const qualitiesOf = (accept: string): Map<string, number> => {
  const qualities = new Map<string, number>();
  // A quoted parameter may hold commas and semicolons.
  const entries = accept.toLowerCase().replace(QUOTED, '').split(',');
  for (const entry of entries) {
    const [range = '', ...parameters] = entry.split(';').map((part) => part.trim());
    const weight = parameters.find((parameter) => parameter.startsWith('q=')) ?? 'q=1';
    if (WEIGHT.test(weight) && range && !qualities.has(range)) qualities.set(range, Number(weight.slice(2)));
  }
  return qualities;
};
