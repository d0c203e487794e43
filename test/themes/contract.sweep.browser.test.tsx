import { setups } from '../../.storybook/themes/setups.js';
import { describeThemes } from './contract.js';

describeThemes(setups.slice(1));
