import { setups } from '../../.storybook/themes/setups.js';
import { describeThemes } from './contract.js';
import { pickerContract } from './picker-contract.js';

describeThemes(
  setups.filter(({ name }) => name.endsWith('-pickers')),
  [pickerContract],
);
