import { createTheme } from 'formwright/shadcn';
import * as components from '../../stories/themes/shadcn-base-components.js';
import type { Setup } from './setups.js';
import shadcn from './shadcn.js';

export default { ...shadcn, theme: createTheme(components) } satisfies Setup;
