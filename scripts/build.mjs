import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { build } from 'esbuild';
import { STYLESHEET } from './entry-points.mjs';
import { root, run } from './project.mjs';
import { writeRegistry } from './registry/write.mjs';

const [src, dist] = [join(root, 'src'), join(root, 'dist')];
const stylesheet = join(root, STYLESHEET);

rmSync(dist, { recursive: true, force: true });
run('tsc', ['--project', 'tsconfig.build.json']);
await build({
  entryPoints: [stylesheet],
  bundle: true,
  outfile: join(dist, 'styles.css'),
  logLevel: 'warning',
});

const otherStylesheets = readdirSync(src, { recursive: true, encoding: 'utf8' }).filter(
  (file) => file.endsWith('.css') && !join(src, file).startsWith(dirname(stylesheet) + sep),
);
for (const file of otherStylesheets) cpSync(join(src, file), join(dist, file));

// TypeScript refuses to import a stylesheet that has no declaration.
for (const file of ['styles.css', ...otherStylesheets])
  writeFileSync(join(dist, `${file}.d.ts`), 'export {};\n');

writeRegistry(join(dist, 'r'), process.env.FORMWRIGHT_SOURCE);
