import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { readJson, root } from '../../scripts/project.mjs';
import { writeRegistry } from '../../scripts/registry/write.mjs';

const STYLES = {
  'base-nova': { library: '@base-ui/react', file: 'shadcn-base-components.tsx' },
  'radix-nova': { library: 'radix-ui', file: 'shadcn-components.tsx' },
};

const { devDependencies } = readJson(root, 'package.json');
const storyFile = (name) => readFileSync(join(root, 'stories/themes', name), 'utf8');

/** Stands for an item of shadcn's own registry, with the components that the stories use. */
function componentItem(style, name) {
  const { library, file } = STYLES[style];
  const contents = {
    [`${name}.tsx`]: "export * from './parts';\n",
    'parts.tsx': storyFile(file),
    'shadcn-house.tsx': storyFile('shadcn-house.tsx'),
  };
  return {
    name,
    type: 'registry:ui',
    dependencies: [`${library}@${devDependencies[library]}`],
    files: Object.entries(contents).map(([path, content]) => ({
      path: `ui/${path}`,
      type: 'registry:ui',
      content,
    })),
  };
}

/** Serves the library's tarball, its registry, and the components that the registry's item depends on. */
export async function serveRegistry(tarball, directory) {
  const server = createServer(({ url }, response) => {
    const [, style, name] = /^\/styles\/(.+)\/(.+)\.json$/.exec(url) ?? [];
    if (url === '/formwright.tgz') return response.end(readFileSync(tarball));
    if (url === '/r/auto-form.json') return response.end(readFileSync(join(directory, 'auto-form.json')));
    if (style in STYLES) return response.end(JSON.stringify(componentItem(style, name)));
    return response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  writeRegistry(directory, `${origin}/formwright.tgz`);
  return { origin, close: () => server.close() };
}
