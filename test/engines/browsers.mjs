// Runs the bundled suite in a headless browser, served from loopback.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import puppeteer from 'puppeteer-core';
import { fail } from '../support/failing-server.mjs';
import { closedOrigin } from '../support/loopback.mjs';

export const chromium = {
  source: { variable: 'CHROMIUM_BIN', commands: ['chromium', 'chromium-browser', 'google-chrome'], apt: 'chromium' },
  options: {
    browser: 'chrome',
    args: [
      // Chromium refuses to start as root with its sandbox. Everyone else keeps it.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  },
};

export const firefox = {
  source: { variable: 'FIREFOX_BIN', commands: ['firefox-esr', 'firefox'], apt: 'firefox-esr' },
  options: {
    browser: 'firefox',
    // No background networking. With name look-ups off, that holds for services that have no switch too.
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.trr.mode': 5,
      'network.proxy.type': 0,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'app.normandy.enabled': false,
      'browser.region.network.url': '',
      'datareporting.healthreport.uploadEnabled': false,
      'dom.push.connection.enabled': false,
      'extensions.systemAddon.update.enabled': false,
      'media.gmp-manager.updateEnabled': false,
    },
  },
};

export async function runInBrowser(options, html, bundle) {
  const files = new Map([
    ['/', ['text/html', html]],
    ['/suite.js', ['text/javascript', bundle]],
    ['/mini.min.mjs', ['text/javascript', new URL(import.meta.resolve('causekit/mini.min.mjs'))]],
  ]);
  const server = createServer((request, response) => {
    const [type, path] = files.get(request.url.split('?')[0]) ?? [];
    if (path) response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(readFileSync(path));
    else fail(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  let browser;
  try {
    browser = await puppeteer.launch({ headless: true, ...options });
    const page = await browser.newPage();
    const crash = new Promise((resolve, reject) => page.once('pageerror', reject));
    const run = page
      .goto(`http://127.0.0.1:${server.address().port}/?${await closedOrigin()}`, { timeout: options.timeout })
      .then(() => page.evaluate('results'));
    const results = await Promise.race([run, crash]);
    return { version: (await browser.version()).split('/').pop(), results };
  } finally {
    await browser?.close();
    server.close().closeAllConnections();
  }
}
