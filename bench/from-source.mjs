import { join } from 'node:path';
import { root } from '../scripts/project.mjs';

/** esbuild's settings for a production bundle of the library's source. */
export const FROM_SOURCE = {
  bundle: true,
  define: { 'process.env.NODE_ENV': '"production"' },
  tsconfig: join(root, 'tsconfig.json'),
  absWorkingDir: root,
  alias: {
    'formwright/styles.css': join(root, 'src/themes/default/styles.css'),
    // An alias is looked up from the root, so a page gets the library's copy and not this directory's.
    ...Object.fromEntries(['react', 'react-dom', 'react-hook-form', 'zod'].map((name) => [name, name])),
  },
};
