import { transformAsync } from '@babel/core';
import type { Plugin } from 'vite';

/** Builds `*.compiled.test.tsx` as an app that uses React Compiler would. The library stays as published. */
export const reactCompiler: Plugin = {
  name: 'react-compiler',
  enforce: 'pre',
  async transform(source, filename) {
    if (!filename.endsWith('.compiled.test.tsx')) return undefined;
    const result = await transformAsync(source, {
      filename,
      babelrc: false,
      configFile: false,
      sourceMaps: true,
      parserOpts: { plugins: ['typescript', 'jsx'] },
      // By default the compiler skips what it cannot handle, and the test would prove nothing.
      plugins: [['babel-plugin-react-compiler', { panicThreshold: 'all_errors' }]],
    });
    if (!result?.code?.includes('react/compiler-runtime')) {
      throw new Error(`React Compiler compiled nothing in ${filename}. Declare components at its top level.`);
    }
    return { code: result.code, map: result.map };
  },
};
