import { maskText } from '../values/secrets.js';
import { type Job, marker } from './job.js';

const EARLIER_CUT = /\.\.\. \[(\d{1,15}) more characters\]$/;

/** A string of the output: masked from index `from` on, cut to `max` characters, and paid for from the budget. */
export function copyText(job: Job, text: string, max: number = job.maxStringLength, from = 0): string {
  const earlier = text.endsWith(']') && EARLIER_CUT.exec(text.slice(-50));
  let cut = 0;
  if (earlier) {
    cut = Number(earlier[1]);
    text = text.slice(0, -earlier[0].length);
  }
  // A placeholder stays whole under any limit.
  if (max < 40 && /^\[.{1,38}\]$/.test(text)) return text;

  // Cutting first bounds the work of masking. The `@` then stands in for the end of a URL's password.
  cut += Math.max(text.length - max, 0);
  if (job.isSecret) {
    text = cut
      ? maskText(text.slice(0, max) + '@', job.isSecret, from).replace(/@$/, '')
      : maskText(text, job.isSecret, from);
  }
  if (text.length > max) {
    cut ||= text.length - max;
    text = text.slice(0, max);
  }
  // A long string that the options allow counts as one of the default length, so that it does not crowd out the rest.
  job.budget -= Math.min(text.length, 10_000);
  return cut ? `${text}... ${marker(cut, 'characters')}` : text;
}
