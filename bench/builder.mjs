// Measures edits in the builder, in a form of 30 questions and in one of 300. Run it with `npm run bench:builder`.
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

/** How many times as much an edit may cost at ten times the size. */
const LIMIT = 2;

const { values: options } = parseArgs({
  options: { size: { type: 'string', default: '30' }, rounds: { type: 'string', default: '7' } },
});
const [size, rounds] = [Number(options.size), Number(options.rounds)];
const launch = chromiumLaunchOptions();
if (!launch) throw new Error(NO_CHROMIUM);

const cache = join(root, 'node_modules/.cache/builder');
await build({
  entryPoints: [join(root, 'bench/builder/page.jsx')],
  outfile: join(cache, 'page.js'),
  ...FROM_SOURCE,
  jsx: 'automatic',
});
writeFileSync(
  join(cache, 'page.html'),
  '<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="page.css"><div id="root"></div><script src="page.js"></script>',
);

const browser = await chromium.launch(launch);

async function measure(questions) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  await page.goto(pathToFileURL(join(cache, 'page.html')).href);
  const results = await page.evaluate((given) => window.measure(...given), [questions, rounds]);
  await page.close();
  return results;
}

try {
  const [small, large] = [await measure(size), await measure(size * 10)];
  console.log(`Chromium ${browser.version()}, ${cpus()[0].model}. Median of ${rounds}.\n`);
  console.log(
    `| Edit | ${size} questions, ms | ${size * 10} questions, ms | Ratio |\n| --- | --- | --- | --- |`,
  );
  for (const name of Object.keys(small)) {
    const ratio = large[name] / small[name];
    if (ratio > LIMIT) process.exitCode = 1;
    const verdict = `${ratio.toFixed(1)}×${ratio > LIMIT ? ', over' : ''}`;
    console.log(`| ${name} | ${small[name].toFixed(1)} | ${large[name].toFixed(1)} | ${verdict} |`);
  }
} finally {
  await browser.close();
}
