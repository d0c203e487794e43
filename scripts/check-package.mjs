// Checks the package as users get it: linted, then installed from a tarball and from a git URL.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { orderInChromium } from '../test/package/readme.mjs';
import { npm, pack, readJson, root, run } from './project.mjs';

const APP_PACKAGES = [
  'react',
  'react-dom',
  'react-hook-form',
  'zod',
  '@types/react',
  '@testing-library/dom',
  '@testing-library/react',
  'happy-dom',
];

const { devDependencies, peerDependenciesMeta } = readJson(root, 'package.json');
const scratch = mkdtempSync(join(tmpdir(), 'formwright-package-'));

/** Commits the working tree to a new repository, so that uncommitted changes are checked too. */
function gitUrl() {
  const repository = join(scratch, 'repository');
  const listing = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: root,
    encoding: 'utf8',
  });
  for (const file of listing.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  }
  const settings = ['user.name=check', 'user.email=check@example.invalid', 'commit.gpgsign=false'];
  const git = (...args) =>
    run('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], repository);
  git('init', '--quiet');
  git('add', '.');
  git('commit', '--quiet', '--message', 'Working tree');
  return `git+${pathToFileURL(repository).href}`;
}

const [, readmeExample] = /```tsx\n(.*?)```/s.exec(readFileSync(join(root, 'README.md'), 'utf8'));

async function checkInApp(name, source) {
  const app = join(scratch, name);
  cpSync(join(root, 'test/package/app'), app, { recursive: true });
  writeFileSync(join(app, 'readme.tsx'), readmeExample);
  const dependencies = Object.fromEntries(APP_PACKAGES.map((needed) => [needed, devDependencies[needed]]));
  const manifest = { private: true, type: 'module', dependencies: { ...dependencies, formwright: source } };
  writeFileSync(join(app, 'package.json'), JSON.stringify(manifest));
  npm(['install', '--prefer-offline'], app);
  run('tsc', ['--project', app]);
  run('node', ['submit.mjs'], app);
  await orderInChromium(app);
  console.log(`Installed from a ${name}, the package type-checks, and the README's example submits.`);
}

/** The app has worked without the optional peers, and now gets them. */
function checkEntryPoints(app) {
  const peers = [...Object.keys(peerDependenciesMeta), '@emotion/react', '@emotion/styled'];
  npm(['install', '--prefer-offline', ...peers.map((peer) => `${peer}@${devDependencies[peer]}`)], app);
  run('node', ['entry-points.mjs'], app);
}

/** Jest loads no ES modules by itself, so an app needs the settings in the guide to testing. */
function checkUnderJest(tarball) {
  const app = join(scratch, 'jest');
  cpSync(join(root, 'test/package/jest'), app, { recursive: true });
  npm(['install', '--prefer-offline', tarball], app);
  npm(['exec', 'jest'], app);
}

try {
  const tarball = pack(scratch);
  run('publint', ['run', tarball, '--strict']);
  run('attw', [tarball, '--profile', 'esm-only', '--format', 'ascii']);
  await checkInApp('tarball', `file:${tarball}`);
  checkEntryPoints(join(scratch, 'tarball'));
  checkUnderJest(tarball);
  await checkInApp('git-url', gitUrl());
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
