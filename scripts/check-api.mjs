// Compares the public API with api-report.md, or with --update writes that file. Either way, it fails if anything in
// the released report has gone or narrowed.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { apiBreaks } from './api-breaks.mjs';
import { apiReport } from './api-report.mjs';
import { readJson, root, run } from './project.mjs';

const REPORT = join(root, 'api-report.md');
const RELEASED = join(root, 'test/released/api-report.md');
const scratch = mkdtempSync(join(tmpdir(), 'formwright-api-'));

try {
  const flags = ['--emitDeclarationOnly', '--stripInternal', '--removeComments', '--noCheck'];
  run('tsc', ['--project', 'tsconfig.build.json', ...flags, '--outDir', scratch]);
  const manifest = readJson(root, 'package.json');
  const report = await apiReport({ manifest, declarations: scratch, source: join(root, 'src') });

  const breaks = apiBreaks(readFileSync(RELEASED, 'utf8'), report);
  if (breaks.length) {
    console.error(
      `This would break programs written for a release:\n${breaks.map((line) => `- ${line}\n`).join('')}`,
    );
    process.exitCode = 1;
  }

  if (process.argv.includes('--update')) {
    writeFileSync(REPORT, report);
    console.log('Wrote api-report.md.');
  } else if (existsSync(REPORT) && readFileSync(REPORT, 'utf8').replaceAll('\r\n', '\n') === report) {
    console.log('The public API matches api-report.md.');
  } else {
    const current = join(scratch, 'api-report.md');
    writeFileSync(current, report);
    spawnSync('git', ['--no-pager', 'diff', '--no-index', REPORT, current], { stdio: 'inherit' });
    console.error('The public API differs from api-report.md. If that is meant, run `npm run api:update`.');
    process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
