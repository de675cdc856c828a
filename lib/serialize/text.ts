import { maskText, mayHoldSecret } from '../values/secrets.js';
import { countOf, type Job, marker } from './job.js';

/** A string of the output: masked, cut to `max` characters, and paid for. Keys are looked for from index `from` on. */
export const copyText = (job: Job, text: string, max: number = job.maxStringLength, from = 0): string => {
  const { isSecret } = job;
  if (text.length > max || (isSecret && from < text.length && mayHoldSecret(text, isSecret)))
    text = rewrite(job, text, max, from);
  // A long string that the options allow counts as one of the default length, so that it does not crowd out the rest.
  job.budget -= Math.min(text.length, 10_000);
  return text;
};

const rewrite = ({ isSecret }: Job, text: string, max: number, from: number): string => {
  // A placeholder stays whole under any limit, and so does the marker of an earlier cut.
  if (text.length > max && text.length < 40 && /^\[[\w :]+\]$/.test(text)) return text;
  const [ending = '', earlier] = /\.\.\. (\[\d+ more characters\])$/.exec(text.slice(-50)) || [];
  text = text.slice(0, text.length - ending.length);
  const excess = Math.max(text.length - max, 0);

  // Cutting first bounds the work of masking. The `@` then stands in for the end of a URL's password.
  text = text.slice(0, max);
  if (isSecret) text = excess ? maskText(text + '@', isSecret, from).replace(/@$/, '') : maskText(text, isSecret, from);
  const cut = excess + (earlier ? countOf(earlier) : 0) || text.length - max;
  return cut > 0 ? `${text.slice(0, max)}... ${marker(cut, 'characters')}` : text;
};
