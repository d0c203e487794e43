import { theme } from 'formwright/shadcn';
import type { Setup } from './setups.js';
import css from './shadcn.css?inline';

export default { theme, css, pageAttributes: (scheme) => ({ class: scheme }) } satisfies Setup;
