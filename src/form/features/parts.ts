// The `parts` feature: templates, English text and guards that only other features, or the app's code, use.
export { confirmation } from '../../fields/list/confirm.js';
export { defaultUi } from '../../themes/default/index.js';
export { english } from '../../validation/messages.js';
export { withAffixes } from '../../widgets/affixes.js';
export { guard } from '../../widgets/boundary.js';
export { caretInMask } from '../../widgets/mask-caret.js';
export { widgetChecksOf, widgetResults } from '../../widgets/checks.js';
export { stabilize, stabilizeAll } from '../../widgets/stable.js';
