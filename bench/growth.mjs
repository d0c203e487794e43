// Measures each construct at one and at ten times its size. Run it with `npm run bench:growth`.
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

/** How many times as much ten times the size may cost. */
const LIMITS = { keystroke: 2, mount: 15, heap: 15, server: 15 };

const { values: options } = parseArgs({
  options: { only: { type: 'string', default: '' }, rounds: { type: 'string', default: '7' } },
});
const rounds = Number(options.rounds);
const launch = chromiumLaunchOptions();
if (!launch) throw new Error(NO_CHROMIUM);

const cache = join(root, 'node_modules/.cache/growth');
async function bundle(entry, outfile, settings) {
  await build({
    entryPoints: [join(root, 'bench/growth', entry)],
    outfile: join(cache, outfile),
    ...FROM_SOURCE,
    ...settings,
  });
  return pathToFileURL(join(cache, outfile)).href;
}

const { CASES, measureServer } = await import(
  await bundle('server.mjs', 'server.mjs', { format: 'esm', platform: 'node' })
);
await bundle('page.jsx', 'page.js', { jsx: 'automatic' });
writeFileSync(
  join(cache, 'page.html'),
  '<!doctype html><meta charset="utf-8"><div id="root"></div><script src="page.js"></script>',
);

const args = [...launch.args, '--enable-precise-memory-info', '--js-flags=--expose-gc'];
const browser = await chromium.launch({ ...launch, args });

async function measure(one, size) {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(cache, 'page.html')).href);
  const inPage = await page.evaluate((given) => window.measure(...given), [one.name, size, rounds]);
  await page.close();
  return { ...inPage, server: await measureServer(one, size, rounds) };
}

function cell(name, small, large) {
  const ratio = large / small;
  const show = (amount) => (name === 'heap' ? amount / 1e6 : amount).toPrecision(2);
  if (ratio > LIMITS[name]) process.exitCode = 1;
  return `${+show(small)} → ${+show(large)} (${ratio.toFixed(1)}×${ratio > LIMITS[name] ? ', over' : ''})`;
}

console.log(
  `Node ${process.version}, Chromium ${browser.version()}, ${cpus()[0].model}. Median of ${rounds}.\n`,
);
console.log(
  '| Construct | Size | Keystroke, ms | Mount, ms | Heap, MB | Server, ms |\n| --- | --- | --- | --- | --- | --- |',
);
try {
  for (const one of CASES.filter(({ name }) => name.includes(options.only))) {
    const [small, large] = [await measure(one, one.size), await measure(one, one.size * 10)];
    const cells = Object.keys(LIMITS).map((name) => cell(name, small[name], large[name]));
    console.log(`| ${one.name} | ${one.size} → ${one.size * 10} | ${cells.join(' | ')} |`);
  }
} finally {
  await browser.close();
}
