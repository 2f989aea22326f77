import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { chromium, type Browser } from 'playwright-core';

const PROGRAMS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const PLAYWRIGHT_CLI = join(import.meta.dirname, '../../node_modules/playwright-core/cli.js');
const INSTALL_LIMIT_MS = 280_000;

const onPath = (program: string) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, program));

function findChromium(): string | undefined {
  const chosen = process.env.SYRMA_TEST_CHROMIUM;
  if (chosen && !existsSync(chosen)) throw new Error(`SYRMA_TEST_CHROMIUM is ${chosen}, which does not exist.`);
  return chosen || [...PROGRAMS.flatMap(onPath), MAC_CHROME, chromium.executablePath()].find(existsSync);
}

/** The system's package where this user may install one; else Playwright's own build, in the user's cache. */
async function installChromium(): Promise<void> {
  const options = { timeout: INSTALL_LIMIT_MS, env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  const run = (program: string, ...args: string[]) => promisify(execFile)(program, args, options);
  console.log('Installing Chromium for the browser test…');
  if (process.getuid?.() === 0 && onPath('apt-get').some(existsSync)) {
    await run('apt-get', 'update', '-qq');
    await run('apt-get', 'install', '-qqy', '--no-install-recommends', 'chromium', 'fonts-dejavu-core');
  } else {
    await run(process.execPath, PLAYWRIGHT_CLI, 'install', '--no-shell', 'chromium');
  }
}

export async function launchChromium(): Promise<Browser> {
  const cause = findChromium() ? undefined : await installChromium().catch((error: unknown) => error);
  const executablePath = findChromium();
  if (executablePath) return chromium.launch({ executablePath });
  throw new Error(
    'The browser test needs Chromium or Chrome. None is on PATH, and installing one failed. ' +
      'Install it (on Debian: apt-get install chromium), or set SYRMA_TEST_CHROMIUM to its path.',
    { cause },
  );
}
