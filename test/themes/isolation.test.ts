// @vitest-environment node
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { entryPoints } from '../../scripts/entry-points.mjs';
import { readJson, root } from '../../scripts/project.mjs';

const KITS = {
  'formwright/mui': ['@mui/material'],
  'formwright/mui/pickers': ['@mui/material', '@mui/x-date-pickers', 'dayjs'],
  'formwright/antd': ['antd'],
  'formwright/antd/pickers': ['antd', 'dayjs'],
};

/** The packages that a file imports, however indirectly, for their code or only for their types. */
function packagesOf(file, seen = new Set()) {
  if (seen.has(file)) return [];
  seen.add(file);
  const read = (ending) => (existsSync(file + ending) ? readFileSync(file + ending, 'utf8') : '');
  const imports = [
    ...['.ts', '.tsx']
      .map(read)
      .join('')
      .matchAll(/(?:from |import ?\(?)'([^']+)'/g),
  ];
  return imports.flatMap(([, name]) =>
    name!.startsWith('.')
      ? packagesOf(join(dirname(file), name!.replace(/\.js$/, '')), seen)
      : /^(@[^/]+\/)?[^/]+/.exec(name!)![0],
  );
}

test.for(entryPoints.filter(([, source]) => /^[^*]+\.ts$/.test(source)))(
  '%s reaches no kit but its own',
  ([specifier, source]) => {
    const packages = new Set<string>(packagesOf(join(root, source.replace(/\.ts$/, ''))));
    const kits = [...packages].filter((name) =>
      /^(@mui|@emotion|antd|@ant-design|@mantine|dayjs)/.test(name),
    );
    expect(kits.toSorted()).toEqual(KITS[specifier] ?? []);
  },
);

// npm refuses to install beside an optional peer that is out of range, even if the app never imports the theme.
test.for([...new Set(Object.values(KITS).flat()), 'bootstrap'])(
  '%s is an optional peer, in any version',
  (kit) => {
    const { dependencies, peerDependencies, peerDependenciesMeta } = readJson(root, 'package.json');
    expect(dependencies[kit]).toBeUndefined();
    expect(peerDependencies[kit]).toBe('*');
    expect(peerDependenciesMeta[kit]).toEqual({ optional: true });
  },
);
