import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { dist } from './build.mjs';

const TOP = 25;

/** Saves a CPU profile for Chromium's DevTools, and prints the functions with the most self time. */
export function reportProfile(profile, title) {
  const file = join(dist, 'profiles', `${title}.cpuprofile`);
  mkdirSync(join(dist, 'profiles'), { recursive: true });
  writeFileSync(file, JSON.stringify(profile));

  const frames = new Map(profile.nodes.map(({ id, callFrame }) => [id, callFrame]));
  const selfMs = new Map();
  for (const [i, id] of profile.samples.entries()) {
    const { functionName, url, lineNumber } = frames.get(id);
    if (functionName === '(idle)') continue;
    const name = `${functionName || '(anonymous)'} ${url && `${basename(url)}:${lineNumber + 1}`}`;
    selfMs.set(name, (selfMs.get(name) ?? 0) + (profile.timeDeltas[i + 1] ?? 0) / 1000);
  }

  const total = [...selfMs.values()].reduce((sum, ms) => sum + ms, 0);
  console.error(`\nSelf time, of ${total.toFixed(1)} ms in ${file}`);
  for (const [name, ms] of [...selfMs].sort((a, b) => b[1] - a[1]).slice(0, TOP)) {
    console.error(`${ms.toFixed(1).padStart(9)} ms ${((ms / total) * 100).toFixed(0).padStart(3)}%  ${name}`);
  }
}
