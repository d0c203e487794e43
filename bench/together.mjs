// Measures what editing together costs. Run it with `npm run bench:together`.
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { chromium } from 'playwright';
import { chromiumLaunchOptions, NO_CHROMIUM } from '../scripts/chromium.mjs';
import { root } from '../scripts/project.mjs';
import { FROM_SOURCE } from './from-source.mjs';

/** How many times as much as in a plain form a keystroke may cost. */
const LIMIT = 2;

const number = (value) => ({ type: 'string', default: `${value}` });
const { values } = parseArgs({ options: { fields: number(1000), peers: number(50), rounds: number(9) } });
const [fields, peers, rounds] = [values.fields, values.peers, values.rounds].map(Number);
const launch = chromiumLaunchOptions();
if (!launch) throw new Error(NO_CHROMIUM);

const cache = join(root, 'node_modules/.cache/together');
await build({
  entryPoints: [join(root, 'bench/together/page.jsx')],
  outfile: join(cache, 'page.js'),
  ...FROM_SOURCE,
  jsx: 'automatic',
});
writeFileSync(
  join(cache, 'page.html'),
  '<!doctype html><meta charset="utf-8"><div id="root" hidden></div><script src="page.js"></script>',
);

const browser = await chromium.launch(launch);
async function inPage(name, ...given) {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(cache, 'page.html')).href);
  const result = await page.evaluate(([task, args]) => window[task](...args), [name, given]);
  await page.close();
  return result;
}

try {
  console.log(`Chromium ${browser.version()}, ${cpus()[0].model}. Script time, median of ${rounds}.\n`);
  console.log(`| Keystroke at ${fields} fields | ms | Against plain |\n| --- | --- | --- |`);
  const times = await inPage('keystrokes', fields, rounds);
  for (const [kind, time] of Object.entries(times)) {
    const ratio = time / times.plain;
    if (ratio > LIMIT) process.exitCode = 1;
    console.log(`| ${kind} | ${time.toFixed(3)} | ${ratio.toFixed(2)}×${ratio > LIMIT ? ', over' : ''} |`);
  }
  const { edits, time, bytes } = await inPage('crowd', peers);
  console.log(
    `\n${peers} peers converged after ${edits} edits, in ${Math.round(time)} ms for all of them together. The document takes ${Math.round(bytes / 1000)} kB.`,
  );
} finally {
  await browser.close();
}
