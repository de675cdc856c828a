// Renders a problem document for people to read, as plain text or as a small HTML page.
import { escapeControls } from '../../values/escape.js';
import { isString } from '../../values/read.js';
import type { Problem } from './options.js';

/** The page has no script and loads nothing. */
export const CONTENT_SECURITY_POLICY = "default-src 'none'; style-src 'unsafe-inline'";

const STYLE =
  ':root{color-scheme:light dark}body{font:1rem/1.5 system-ui,sans-serif;max-width:44rem;margin:12vh auto;padding:0 1rem}' +
  'h1{font-size:1.6rem}h1 span,dt{opacity:.6}p,dd{white-space:pre-wrap;overflow-wrap:anywhere}' +
  'dd{margin:0 0 .75rem;font:.9rem/1.5 ui-monospace,monospace}';

export const renderText = (problem: Problem): string => {
  const lines = [
    `${problem.status} ${problem.title}`,
    problem.detail || '',
    ...formatExtraMembers(problem, 0).map((member) => member.join(': ')),
  ];
  const escaped = lines.filter(Boolean).map((line) => escapeControls(line));
  return `${escaped.join('\n')}\n`;
};

export const renderHtml = (problem: Problem): string => {
  const title = escapeHtml(problem.title);
  const members = formatExtraMembers(problem, 2).map(
    ([key, text]) => `<dt>${escapeHtml(key)}</dt><dd>${escapeHtml(text)}</dd>`,
  );
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${problem.status} ${title}</title>`,
    `<style>${STYLE}</style>`,
    `<h1><span>${problem.status}</span> ${title}</h1>`,
    problem.detail ? `<p>${escapeHtml(problem.detail)}</p>` : '',
    members.length ? `<dl>${members.join('')}</dl>` : '',
    '</html>\n',
  ]
    .filter(Boolean)
    .join('\n');
};

/** Formats every member except the status, title, detail and default type, as pairs of name and text. */
const formatExtraMembers = (problem: Problem, indent: number): [string, string][] =>
  Object.entries(problem)
    .filter(([key, value]) => !['status', 'title', 'detail'].includes(key) && value !== 'about:blank')
    .map(([key, value]) => [key, isString(value) ? value : JSON.stringify(value, null, indent)]);

const escapeHtml = (text: string): string => {
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
  return escapeControls(text, '\n').replace(/[&<>"']/g, (char) => entities[char] as string);
};
