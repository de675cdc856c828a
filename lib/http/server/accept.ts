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
  // Most API clients name no text type and no weight, and then there is nothing to choose.
  if (!/text|q=/i.test(accept)) return 'json';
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
  const range = ranges.find((candidate) => qualities.has(candidate));
  if (!range) return 0;
  const quality = qualities.get(range) ?? 0;
  const wildcards = range.split('*').length - 1;
  return quality && quality - wildcards * WILDCARD_PENALTY;
};

const parseAccept = (accept: string): Map<string, number> => {
  // A quoted parameter may hold commas and semicolons.
  const unquoted = accept.toLowerCase().replace(QUOTED, (text) => (text === '"utf-8"' ? 'utf-8' : ''));
  const qualities = new Map<string, number>();
  const ranks = new Map<string, number>();
  for (const entry of unquoted.split(',')) {
    const [range = '', ...parameters] = entry.split(';').map((part) => part.trim());
    const weightIndex = parameters.findIndex((parameter) => parameter.startsWith('q='));
    const weight = parameters[weightIndex] ?? 'q=1';
    const quality = Number(weight.slice('q='.length));
    // Only the parameters before the weight belong to the media type.
    const typeParameters = weightIndex < 0 ? parameters : parameters.slice(0, weightIndex);
    const rank = rankParameters(typeParameters.filter(Boolean));
    // To refuse a variant that we do not send, such as `text/html;level=1`, says nothing about the one that we do.
    if (!WEIGHT.test(weight) || (!rank && !quality) || rank <= (ranks.get(range) ?? -1)) continue;
    qualities.set(range, quality);
    ranks.set(range, rank);
  }
  return qualities;
};

/** Of several entries for one range, one with our charset counts first, then one with no parameters, then any other. */
const rankParameters = (parameters: string[]): number => {
  if (!parameters.length) return 1;
  return parameters.every((parameter) => parameter === 'charset=utf-8') ? 2 : 0;
};
