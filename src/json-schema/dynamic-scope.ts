import type { Dictionary } from '../util/objects.js';
import type { Rule } from './types.js';

/**
 * What each dynamic anchor means on one way through the schemas: the outermost resource that has it wins. A
 * schema gets a rule for each scope that reaches it, so that validation meets only plain references.
 */
export class DynamicScope {
  readonly rules = new Map<Dictionary, Rule>();
  private inner = new Map<object, DynamicScope>();

  constructor(readonly anchors: ReadonlyMap<string, unknown> = new Map()) {}

  /** The scope inside a resource that has these anchors. */
  enter(anchors: ReadonlyMap<string, unknown> | undefined): DynamicScope {
    if (!anchors) return this;
    if (!this.inner.has(anchors)) {
      const all = new Map([...anchors, ...this.anchors]);
      this.inner.set(anchors, all.size > this.anchors.size ? new DynamicScope(all) : this);
    }
    return this.inner.get(anchors)!;
  }
}
