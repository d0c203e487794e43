import { mergeMeta } from '../../schema/meta.js';
import type { FieldNode } from '../../schema/nodes.js';
import { annotationsOf } from '../keywords.js';
import type { ConfigFilter } from '../keywords.js';
import { amend } from '../nodes.js';
import { withMapper } from './mapper.js';
import { WrittenSchema } from './written.js';

/** Gives the root the config for the `ui:` keys inside its schema, which passes the same filter as `form` does. */
export function withUiKeys(tree: FieldNode, json: unknown, options: object): FieldNode {
  const written = new WrittenSchema(json);
  if (!written.leadsToLayers(written.root)) return tree;
  const form = withMapper({ written }, (mapper) => mapper.config(mapper.siteOf(tree, written.root, [])));
  const filtered = annotationsOf({ form }, (options as { filterConfig?: ConfigFilter }).filterConfig);
  return amend(tree, ({ meta }) => ({ meta: mergeMeta(filtered, meta) }));
}
