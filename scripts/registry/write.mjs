import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const COMPONENT = readFileSync(new URL('auto-form.tsx', import.meta.url), 'utf8');

/**
 * Writes a shadcn registry into `directory`. `source` is where npm finds this package, such as a tarball's URL.
 * The registry inside the package needs none, as the package is installed by then.
 */
export function writeRegistry(directory, source) {
  const item = {
    name: 'auto-form',
    type: 'registry:component',
    title: 'AutoForm',
    description: "Turns a Zod schema into a finished form, drawn with the app's own components.",
    dependencies: [...(source ? [`formwright@${source}`] : []), 'react-hook-form', 'zod'],
    registryDependencies: [...COMPONENT.matchAll(/'@\/components\/ui\/(.+)'/g)].map(([, name]) => name),
    files: [{ path: 'components/auto-form.tsx', type: 'registry:component', content: COMPONENT }],
    css: { '@import "formwright/shadcn.css"': {} },
  };
  mkdirSync(directory, { recursive: true });
  writeFileSync(join(directory, 'auto-form.json'), `${JSON.stringify(item, null, 2)}\n`);
}
