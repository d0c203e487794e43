import { features } from '../../util/features.js';
import type { FeatureName, Features } from '../../util/features.js';

declare module '../../util/features.js' {
  interface Features {
    components: typeof import('./components.js');
    dynamic: typeof import('./dynamic.js');
    json: typeof import('./json.js');
    layout: typeof import('./layout.js');
    parts: typeof import('./parts.js');
    posting: typeof import('./posting.js');
    tracking: typeof import('./tracking.js');
    undo: typeof import('./undo.js');
    unions: typeof import('./unions.js');
    variants: typeof import('./variants.js');
    widgets: typeof import('./widgets.js');
    zod3: typeof import('./zod3.js');
  }
}

export const importers: { [Name in FeatureName]: () => PromiseLike<Features[Name]> } = {
  components: () => import('./components.js'),
  dynamic: () => import('./dynamic.js'),
  json: () => import('./json.js'),
  layout: () => import('./layout.js'),
  parts: () => import('./parts.js'),
  posting: () => import('./posting.js'),
  tracking: () => import('./tracking.js'),
  undo: () => import('./undo.js'),
  unions: () => import('./unions.js'),
  variants: () => import('./variants.js'),
  widgets: () => import('./widgets.js'),
  zod3: () => import('./zod3.js'),
};

/** Fetches some features. It never rejects: it gives what went wrong, if anything did. */
export async function load(...names: FeatureName[]): Promise<{ error: unknown } | undefined> {
  try {
    await Promise.all(
      names.map((name) => importers[name]().then((code) => Object.assign(features, { [name]: code }))),
    );
    return undefined;
  } catch (error) {
    return { error };
  }
}
