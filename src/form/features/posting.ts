// The `posting` feature: what a form sends to a server and takes back from it, its markup included.
export { Posting } from '../../store/posting.js';
export { runResolver } from '../../store/resolver.js';
export { readErrors } from '../../validation/outside.js';
export { overridesOf } from '../../values/inheritance.js';
export { mergePatch } from '../../values/merge-patch.js';
export { blankMarker, withoutSecrets } from '../../widgets/unhydrated.js';
export { defaultButton, PostState, submitFrom } from '../post.js';
