import { setups } from '../../.storybook/themes/setups.js';
import { describeThemes } from './contract.js';
import { sightContract } from './sight-contract.js';
import { widgetContract } from './widget-contract.js';

const hasPickers = ({ name }) => name.endsWith('-pickers');

describeThemes(setups.slice(1).filter((setup) => !hasPickers(setup)));
// These differ from their kit's theme only in the widgets for dates.
describeThemes(setups.filter(hasPickers), [widgetContract, sightContract]);
