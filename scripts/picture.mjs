// Draws docs/report.svg: the report that `npm start` ends with, as a terminal shows it.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

const STYLES = {
  '1;31': 'fill="#ff7b72" font-weight="bold"',
  33: 'fill="#e3b341"',
  36: 'fill="#56d4dd"',
  2: 'fill="#8b949e"',
};
// eslint-disable-next-line no-control-regex -- a colour code starts with one
const PAINTED = /\x1b\[([\d;]+)m(.*?)\x1b\[0m/g;
const [CHARACTER_WIDTH, LINE_HEIGHT, MARGIN] = [7.85, 19, 16];

const output = execFileSync(process.execPath, ['examples/start.mjs'], { env: { ...process.env, FORCE_COLOR: '1' } });
const lines = String(output).trimEnd().split('\n\n').pop().split('\n');

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const rows = lines.map((line, index) => {
  const spans = escape(line).replace(PAINTED, (_, code, text) => `<tspan ${STYLES[code]}>${text}</tspan>`);
  return `<text x="${MARGIN}" y="${MARGIN + (index + 0.75) * LINE_HEIGHT}" xml:space="preserve">${spans}</text>`;
});

const columns = Math.max(...lines.map((line) => line.replace(PAINTED, '$2').length));
const size = `width="${Math.ceil(columns * CHARACTER_WIDTH) + 2 * MARGIN}" height="${lines.length * LINE_HEIGHT + 2 * MARGIN}"`;
writeFileSync(
  'docs/report.svg',
  `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="Menlo, 'DejaVu Sans Mono', Consolas, monospace" font-size="13" fill="#e6edf3">
<rect ${size} rx="8" fill="#0d1117"/>
${rows.join('\n')}
</svg>
`,
);
