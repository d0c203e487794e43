import { theme } from 'formwright/antd/pickers';
import antd from './antd.js';
import type { Setup } from './setups.js';

export default { ...antd, theme } satisfies Setup;
