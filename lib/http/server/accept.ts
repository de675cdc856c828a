export type Format = 'json' | 'text' | 'html';

/** The media ranges that match each format, most specific first. An earlier row wins a tie. */
const MEDIA_RANGES: [Format, string[]][] = [
  ['json', ['application/problem+json', 'application/json', 'application/*', '*/*']],
  ['json', ['application/json']],
  ['text', ['text/plain', 'text/*', '*/*']],
  ['html', ['text/html', 'text/*', '*/*']],
];

/** Quality values have at most three decimals, so this penalty only breaks ties. */
const WILDCARD_PENALTY = 0.0001;

const QUOTED = /"(\\.|[^"\\])*"?/g;
const WEIGHT = /^q=(0?\.\d+|0\.?|1(\.0*)?)$/;

/** Picks the format that an `Accept` header prefers (RFC 9110, 12.5.1). JSON if it is malformed or matches none. */
export const negotiateFormat = (accept: string): Format => {
  const qualities = parseAccept(accept);
  // Our JSON is a problem document, so refusing that media type rules out JSON altogether.
  const refusesProblems = qualities.get('application/problem+json') === 0;
  let best = { format: 'json' as Format, score: 0 };
  for (const [format, ranges] of MEDIA_RANGES) {
    const score = format === 'json' && refusesProblems ? 0 : scoreRanges(ranges, qualities);
    if (score > best.score) best = { format, score };
  }
  return best.format;
};

/** Uses the quality of the most specific listed range. At equal quality, an exact type beats a wildcard. */
const scoreRanges = (ranges: string[], qualities: Map<string, number>): number => {
  const range = ranges.find((candidate) => qualities.has(candidate)) ?? '';
  const quality = qualities.get(range) ?? 0;
  const wildcards = range.split('*').length - 1;
  return quality && quality - wildcards * WILDCARD_PENALTY;
};

const parseAccept = (accept: string): Map<string, number> => {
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
