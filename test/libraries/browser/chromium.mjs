// Starts the system's Chromium for a test.
import puppeteer from 'puppeteer-core';
import { chromium } from '../../engines/browsers.mjs';
import { fromSystem, MissingEngine } from '../../engines/install.mjs';

function findChromium() {
  try {
    return { executablePath: fromSystem(chromium.source) };
  } catch (error) {
    if (!(error instanceof MissingEngine) || process.env.CI === 'true') throw error;
    return { skip: `Chromium is ${error.message}` };
  }
}

const { executablePath, skip } = findChromium();

/** The reason to skip a test, if there is no Chromium. */
export { skip };

/** An empty page in a browser that closes when the test ends. */
export async function newPage(t) {
  const browser = await puppeteer.launch({ headless: true, ...chromium.options, executablePath });
  t.after(() => browser.close());
  return browser.newPage();
}
