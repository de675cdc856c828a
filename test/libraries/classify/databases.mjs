// Real PostgreSQL and Redis servers, each in a temporary folder and on a free loopback port.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { closedOrigin } from '../../support/loopback.mjs';

const host = '127.0.0.1';
const DEBIAN_POSTGRES = '/usr/lib/postgresql';

function find(command) {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];
  const folders = [...process.env.PATH.split(delimiter), ...versions.map((one) => join(DEBIAN_POSTGRES, one, 'bin'))];
  return folders.map((folder) => join(folder, command)).find(existsSync);
}

/** The options of a test that needs a server: it is skipped where that is missing, but fails in CI. */
function needs(command, apt) {
  if (find(command)) return {};
  const advice = `${command} is missing: run \`sudo apt-get install ${apt}\`, or put it on PATH`;
  if (process.env.CI === 'true') throw new Error(advice);
  return { skip: advice };
}

export const needsPostgres = () => needs('initdb', 'postgresql');
export const needsRedis = () => needs('redis-server', 'redis-server');

const freePort = async () => Number(new URL(await closedOrigin()).port);
const newFolder = () => mkdtempSync(join(tmpdir(), 'causekit-server-'));

/** Runs a server until the test ends, and waits until it says that it is ready. `stop` ends it early. */
async function run(t, command, args, options, ready, lastSignal) {
  const child = spawn(command, args, options);
  const ended = once(child, 'close');
  const stop = (signal) => (child.kill(signal), ended);
  t.after(() => stop(lastSignal).finally(() => rmSync(options.cwd, { recursive: true, force: true })));

  let output = '';
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => ready.test((output += text)) && resolve());
    ended.then(() => reject(new Error(`${command} ended:\n${output}`)), reject);
  });
  return stop;
}

/** PostgreSQL refuses to run as root. */
function ordinaryUser() {
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  return process.getuid() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
}

export async function startPostgres(t, settings = {}) {
  const initdb = find('initdb');
  const options = { cwd: newFolder(), env: { LC_ALL: 'C' }, ...ordinaryUser() };
  const connection = {
    host,
    port: await freePort(),
    user: 'tester',
    password: 'made-up',
    database: 'postgres',
    ssl: false,
  };
  writeFileSync(join(options.cwd, 'password'), connection.password);
  if (options.uid) for (const path of ['.', 'password']) chownSync(join(options.cwd, path), options.uid, options.gid);
  execFileSync(
    initdb,
    ['-D', 'data', '-U', connection.user, '--pwfile=password', '--auth=scram-sha-256', '--no-sync'],
    options,
  );

  const all = { listen_addresses: host, port: connection.port, unix_socket_directories: '', fsync: 'off', ...settings };
  const args = ['-D', 'data', ...Object.entries(all).map(([key, value]) => `--${key}=${value}`)];
  const stop = await run(t, join(dirname(initdb), 'postgres'), args, options, /ready to accept connections/, 'SIGQUIT');
  return { connection, stop };
}

export async function startRedis(t, ...flags) {
  const connection = { host, port: await freePort() };
  const args = ['--bind', host, '--port', String(connection.port), '--save', '', ...flags];
  const stop = await run(t, find('redis-server'), args, { cwd: newFolder() }, /Ready to accept connections/, 'SIGKILL');
  return { connection, stop };
}
