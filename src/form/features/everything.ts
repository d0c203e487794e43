import { features } from '../../util/features.js';
import type { Features } from '../../util/features.js';
import * as components from './components.js';
import * as dynamic from './dynamic.js';
import * as json from './json.js';
import * as layout from './layout.js';
import * as parts from './parts.js';
import * as posting from './posting.js';
import * as tracking from './tracking.js';
import * as undo from './undo.js';
import * as unions from './unions.js';
import * as variants from './variants.js';
import * as widgets from './widgets.js';
import * as zod3 from './zod3.js';

/** Has every feature at hand at once. Importing this puts them all in the importer's bundle. */
export function provideEverything(): void {
  const all: Features = {
    components,
    dynamic,
    json,
    layout,
    parts,
    posting,
    tracking,
    undo,
    unions,
    variants,
    widgets,
    zod3,
  };
  Object.assign(features, all);
}
