import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

export const NO_CHROMIUM = 'No Chromium was found. Put it on PATH, or set CHROMIUM to its executable.';

/** The path of the first program on PATH that has one of these names. */
export function findOnPath(names) {
  const directories = (process.env.PATH ?? '').split(delimiter);
  return directories.flatMap((directory) => names.map((name) => join(directory, name))).find(existsSync);
}

/** Playwright's options for launching the installed Chromium, or undefined if there is none. */
export function chromiumLaunchOptions() {
  const { CHROMIUM } = process.env;
  if (CHROMIUM && !existsSync(CHROMIUM))
    throw new Error(`CHROMIUM is set to ${CHROMIUM}, which does not exist.`);
  const executablePath = CHROMIUM || findOnPath(NAMES);
  if (!executablePath) return undefined;
  return {
    executablePath,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--no-first-run',
    ],
  };
}
