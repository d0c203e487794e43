// The kits are most of this script, so the default theme has one without them.
import { setups } from '../../../.storybook/themes/setups.js';
import { start } from './main.js';

start(async (theme) => (await setups.find(({ name }) => name === theme)!.load()).default);
