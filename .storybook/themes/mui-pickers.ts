import { theme } from 'formwright/mui/pickers';
import mui from './mui.js';
import type { Setup } from './setups.js';

export default { ...mui, theme } satisfies Setup;
