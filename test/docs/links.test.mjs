// Every link of every page leads to a file that is installed with the package, and to a heading in it.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { test } from 'node:test';
import { root } from '../support/bundle.mjs';
import { pages } from '../support/docs.mjs';

const readProse = (page) => readFileSync(join(root, page), 'utf8').replace(/^ *```[^]*?^ *```/gm, '');

/** The anchors that GitHub makes: lower case, no punctuation, a hyphen for each space, and a number after a repeat. */
function listAnchors(markdown) {
  const anchors = new Set();
  for (const [, heading] of markdown.matchAll(/^#{1,6} +(.*?) *$/gm)) {
    const slug = heading
      .replace(/\[(.*?)\]\(.*?\)/g, '$1')
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let repeats = 1; anchors.has(anchor); repeats++) anchor = `${slug}-${repeats}`;
    anchors.add(anchor);
  }
  return [...anchors];
}

/** The targets of inline links and images, of link definitions, and of HTML tags. */
function listLinks(markdown) {
  const withoutCode = markdown.replace(/(`+).*?\1/g, 'code');
  const links = withoutCode.matchAll(/\]\(<?([^\s)>]*)|^\[[^\]]+\]: +(\S+)|\b(?:href|src)="([^"]*)"/gm);
  return [...links].map(([, inline, defined, html]) => inline ?? defined ?? html);
}

function isBroken(page, link) {
  // The tests do not use the network, so an absolute URL only has to parse.
  if (/^https?:/.test(link)) return !URL.canParse(link);
  const [path, anchor] = link.split('#').map(decodeURIComponent);
  const target = path ? posix.join(posix.dirname(page), path) : page;
  if (!link || !/^(docs\/|README|LICENSE)/.test(target) || !existsSync(join(root, target))) return true;
  return anchor !== undefined && !(target.endsWith('.md') && listAnchors(readProse(target)).includes(anchor));
}

for (const page of pages) {
  test(`${page}: every link leads somewhere`, () => {
    const broken = listLinks(readProse(page)).filter((link) => isBroken(page, link));
    assert.deepEqual(broken, []);
  });
}

test('the check finds each form of link, and knows anchors as GitHub does', () => {
  assert.deepEqual(listLinks('[`a`](a.md#b "title") `x[0](y)` <img src="c.svg">\n[d]: d.md'), [
    'a.md#b',
    'c.svg',
    'd.md',
  ]);
  assert.deepEqual(listAnchors('# Why is it `[redacted]`?\n## causekit/mini\n## A & b_c\n## A & b_c'), [
    'why-is-it-redacted',
    'causekitmini',
    'a--b_c',
    'a--b_c-1',
  ]);
  for (const link of ['gone.md', 'api.md#gone', '#gone', '../package.json', ''])
    assert.ok(isBroken('docs/api.md', link), link);
});
