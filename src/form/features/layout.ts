// The `layout` feature: columns, groups, tabs, steps, and forms that show a part of their schema.
export { stepProps } from '../../layout/intents.js';
export { arrange } from '../../layout/members.js';
export { backButton, formStepsOf, nextButton, waysOf } from '../../layout/step-buttons.js';
export { Navigation } from '../../store/navigation.js';
export { openWayTo } from '../../store/opening.js';
export { pickFrom } from '../../values/arrangement/pick.js';
export { standInFor } from '../../values/arrangement/plan.js';
export { Picked } from '../picked.js';
