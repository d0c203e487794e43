// Usage: see README.md.
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { chromiumLaunchOptions, NO_CHROMIUM } from '../scripts/chromium.mjs';
import { buildContender } from './build.mjs';
import { reportProfile } from './profile.mjs';
import { printTables, STEPS } from './report.mjs';
import { sample } from './sample.mjs';
import { parseWorkload } from './workloads.mjs';

const WORKLOADS = [
  'flat-100,flat-1000,flat-10000,rows-100,rows-1000,rows-10000',
  'flat-refined-1000,rows-refined-1000,flat-controlled-1000,rows-controlled-1000',
  'nested-1000,select-10000,invalid-1000,remount-100',
];

const { values: args } = parseArgs({
  options: {
    only: { type: 'string', default: 'floor,rhf,ours,ours-fields,autoform,rjsf,uniforms,jsonforms' },
    workloads: { type: 'string', default: WORKLOADS.join(',') },
    views: { type: 'string', default: 'script,paint' },
    rounds: { type: 'string' },
    cap: { type: 'string', default: '30' },
    json: { type: 'boolean', default: false },
    profile: { type: 'string' },
  },
});
const rounds = Number(args.rounds ?? (args.profile ? 1 : 5));
const [workloads, views] = [args.workloads.split(','), args.views.split(',')];
const launchOptions = chromiumLaunchOptions();

workloads.forEach(parseWorkload);
if (views.some((view) => view !== 'script' && view !== 'paint'))
  throw new Error('--views takes script, paint or both.');
if (args.profile && !STEPS.includes(args.profile))
  throw new Error(`--profile takes one of ${STEPS.join(', ')}.`);
if (!launchOptions) throw new Error(NO_CHROMIUM);

const contenders = [];
for (const id of args.only.split(',')) contenders.push(await buildContender(id, { minify: !args.profile }));

async function measure(browser, workload, view) {
  const cells = contenders.map(({ name }) => ({ workload, view, contender: name, samples: {} }));
  // Contenders take turns within a round, so that machine noise falls on all of them.
  for (let round = 1; round <= rounds; round++) {
    console.error(`${workload} ${view} round ${round}`);
    for (const [i, cell] of cells.entries()) {
      if (cell.stopped) continue;
      cell.stopped = await sample(browser, `${contenders[i].url}?workload=${workload}&view=${view}`, {
        cap: Number(args.cap),
        record: (name, value) => (cell.samples[name] ??= []).push(value),
        profiledStep: args.profile,
        onProfile: (profile) =>
          reportProfile(profile, `${cell.contender}-${workload}-${view}-${args.profile}`),
      });
      if (cell.stopped?.step)
        console.error(`  ${cell.contender} stopped at ${cell.stopped.step}: ${cell.stopped.problem}`);
      if (cell.stopped?.failed) process.exitCode = 1;
    }
  }
  return cells;
}

function median(list) {
  const sorted = list.toSorted((a, b) => a - b);
  return (sorted[(list.length - 1) >> 1] + sorted[list.length >> 1]) / 2;
}

const browser = await chromium.launch(launchOptions);
const results = [];
try {
  for (const workload of workloads) {
    for (const view of views) results.push(...(await measure(browser, workload, view)));
  }
} finally {
  await browser.close();
}

for (const cell of results) {
  cell.medians = Object.fromEntries(Object.entries(cell.samples).map(([name, list]) => [name, median(list)]));
}
const gzipBytes = Object.fromEntries(contenders.map((contender) => [contender.name, contender.gzipBytes]));
const report = { chromium: browser.version(), gzipBytes, results };
if (args.json) console.log(JSON.stringify(report));
else printTables(report);
