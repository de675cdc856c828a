// The engines. Each has `run(project)`, which gives `{ version, results }`, and `mayLack`: the features whose checks it
// may skip. Any other skip is a failure, so that no check stops running unnoticed.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { chromium, firefox, runInBrowser } from './browsers.mjs';
import { fromNpm, fromSystem } from './install.mjs';

const NEWEST_NODE = '26.10.0';
const QUICKJS = '0.32.0';
const TIMEOUT = 180_000;
const WEB_APIS = ['DOMException', 'Response', 'structuredClone'];

/** What a command prints. Bun and Deno would otherwise look for updates and report crashes. */
function outputOf(command, args) {
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  const { error, status, signal, stdout, stderr } = spawnSync(command, args, {
    env,
    encoding: 'utf8',
    timeout: TIMEOUT,
  });
  if (error) throw error;
  if (status !== 0) throw new Error(`it ended with ${signal ?? `status ${status}`}\n${stderr}${stdout}`.slice(0, 2000));
  return stdout;
}

function resultsOf(command, args) {
  return JSON.parse(outputOf(command, args) || '[]');
}

function server(name, pinned, flags = []) {
  return (project) => {
    const path = join(fromNpm(name, pinned), '.bin', name);
    const [version] = /\d+\.\d+\.\d+/.exec(outputOf(path, ['--version']));
    return { version, results: resultsOf(path, [...flags, project.host('server.mjs')]) };
  };
}

function browser({ source, options }, bundle) {
  return (project) => {
    const launch = { ...options, executablePath: fromSystem(source), timeout: TIMEOUT };
    return runInBrowser(launch, project.host('page.html'), project[bundle]);
  };
}

function jsc(bundle) {
  return (project) => {
    const apt = 'libjavascriptcoregtk-4.0-bin';
    const path = fromSystem({ variable: 'JSC_BIN', commands: ['jsc'], apt });
    // The shell cannot tell its version, but the package manager can.
    const known =
      path === '/usr/bin/jsc' && spawnSync('dpkg-query', ['-W', '-f=${source:Upstream-Version}', apt]).stdout;
    return {
      version: String(known || '') || 'unknown',
      results: resultsOf(path, [project[bundle], project.host('jsc.js')]),
    };
  };
}

function quickjs(project) {
  const library = join(fromNpm('quickjs-emscripten', QUICKJS), 'quickjs-emscripten');
  const results = resultsOf(process.execPath, [project.host('quickjs.mjs'), library, project.bundle]);
  return { version: QUICKJS, results };
}

export const engines = {
  node12: { run: server('node', '12.22.12'), mayLack: ['AggregateError', 'using', ...WEB_APIS] },
  node16: { run: server('node', '16.20.2'), mayLack: ['using', ...WEB_APIS] },
  node20: { run: server('node', '20.20.2'), mayLack: ['using'] },
  node26: { run: server('node', NEWEST_NODE), mayLack: [] },
  'node26-frozen': { run: server('node', NEWEST_NODE, ['--frozen-intrinsics']), mayLack: [] },
  bun: { run: server('bun', '1.5.0', ['--no-install']), mayLack: [] },
  deno: { run: server('deno', '2.9.6', ['run', '--allow-read', '--no-lock']), mayLack: [] },
  chromium: { run: browser(chromium, 'bundle'), mayLack: [] },
  'chromium-minified': { run: browser(chromium, 'minifiedBundle'), mayLack: [] },
  firefox: { run: browser(firefox, 'bundle'), mayLack: [] },
  jsc: { run: jsc('bundle'), mayLack: ['using', ...WEB_APIS] },
  'jsc-minified': { run: jsc('minifiedBundle'), mayLack: ['using', ...WEB_APIS] },
  quickjs: { run: quickjs, mayLack: ['using', ...WEB_APIS] },
};
