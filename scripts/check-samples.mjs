// Type-checks each `ts` and `tsx` block of the README and docs/, or of the pages named as arguments, as its own module.
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { root } from './project.mjs';

const EXTENSIONS = { ts: 'ts', typescript: 'ts', tsx: 'tsx' };
const TSC = join(root, 'node_modules/typescript/bin/tsc');

const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];

function defaultPages() {
  const docs = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' }).map((name) =>
    join(root, 'docs', name),
  );
  return [join(root, 'README.md'), ...docs].filter((file) => file.endsWith('.md') && existsSync(file));
}

const pages = process.argv.length > 2 ? process.argv.slice(2).map((file) => resolve(file)) : defaultPages();
const samples = pages
  .flatMap((page) =>
    nodesOf(fromMarkdown(readFileSync(page, 'utf8')))
      .filter(({ type, lang }) => type === 'code' && Object.hasOwn(EXTENSIONS, lang))
      // Blank lines keep each line's number as it is in the page.
      .map(({ lang, value, position }) => ({ page, lang, code: '\n'.repeat(position.start.line) + value })),
  )
  .map((sample, index) => ({ ...sample, file: `sample-${index}.${EXTENSIONS[sample.lang]}` }));

// An augmentation changes types for a whole program, so a page with one is compiled apart from the others.
const augmenting = new Set(
  samples.filter(({ code }) => /^declare (module|global)\b/m.test(code)).map(({ page }) => page),
);
const programs = [undefined, ...augmenting]
  .map((own) => samples.filter(({ page }) => (own ? page === own : !augmenting.has(page))))
  .filter((program) => program.length);

// Inside the project, so that imports find its packages.
mkdirSync(join(root, 'node_modules/.cache'), { recursive: true });
const scratch = mkdtempSync(join(root, 'node_modules/.cache/samples-'));
try {
  writeFileSync(join(scratch, 'package.json'), '{ "type": "module" }');
  for (const { file, code } of samples) writeFileSync(join(scratch, file), code);
  for (const program of programs) {
    const settings = {
      extends: join(root, 'tsconfig.json'),
      // As in an app that a bundler builds.
      compilerOptions: { module: 'preserve', moduleDetection: 'force' },
      files: program.map(({ file }) => file),
      include: [join(root, 'src/**/*.d.ts')],
    };
    writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(settings));
    const { status, stdout, stderr } = spawnSync(process.execPath, [TSC, '--pretty', 'false'], {
      cwd: scratch,
      encoding: 'utf8',
    });
    if (status === 0) continue;
    const inPage = (_, index, line, column) => `${relative(root, samples[index].page)}:${line}:${column}`;
    console.error((stdout + stderr).replace(/^sample-(\d+)\.tsx?\((\d+),(\d+)\)/gm, inPage).trimEnd());
    process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
if (!process.exitCode) console.log(`The ${samples.length} code samples compile.`);
