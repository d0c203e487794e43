import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { isLive } from '../model/presence.js';
import { isEditedWhole } from '../model/text.js';
import { isContainer } from '../schema/nodes.js';
import { addTo, deepEqual } from '../util/objects.js';
import { withOneForEachColor } from './color.js';
import { withoutEchoes } from './computed.js';
import { hostOf } from './hosts.js';
import type { Issue } from './issues.js';
import type { Validator } from './validator.js';

/** Orders fields as the schema does, each container before what it holds. */
function compareFields(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((position, depth) => position !== b[depth]);
  return at < 0 ? a.length - b.length : a[at]! - (b[at] ?? -1);
}

const positionsOf = (field: Field): number[] => {
  const { parent, role, partner, index } = field;
  if (!parent) return [];
  return [...positionsOf(parent), role === 'rest' ? Infinity : role === 'key' ? partner!.index - 0.5 : index];
};

/** An issue that no field's check can confirm, kept until its field changes. */
interface HeldIssue {
  issue: Issue;
  /** The whole schema found it, as opposed to a server. */
  fromSchema: boolean;
  version: number;
  seen: unknown;
}

const stateOf = (field: Field) => [field.active, field.editedWithin, inputOf(field)];

/** Decides which issues the user sees, and where. */
export class Display {
  /** In the order of their fields. */
  issues: Issue[] = [];
  byHost = new Map<Field, Issue[]>();
  /** Issues from a resolver, which show by the same rules as the schema's. */
  resolved: Issue[] = [];
  /** The errors that an app's own form has for these fields. They all show. */
  given: Issue[] = [];
  /** Rises whenever `issues` is worked out again. */
  version = 0;
  /** Something other than the validator's findings has changed. */
  stale = false;
  private held: HeldIssue[] = [];
  /** Fields whose errors the app has cleared, with their version then. The errors return once they change. */
  private concealed = new Map<Field, number>();
  private revealed = new WeakSet<Field>();
  /** Fields inside these are revealed if their id is lower, so that a new row starts without errors. */
  private revealedBelow = new WeakMap<Field, number>();

  constructor(private validator: Validator) {}

  isRevealed = (field: Field): boolean =>
    !!field.closest(
      (above) =>
        (this.revealed.has(above) && (above === field || isEditedWhole(above))) ||
        field.id < (this.revealedBelow.get(above) ?? 0),
    );

  /** Lets a field's errors show, and with `deep` those of all that it holds now. */
  reveal(field: Field, deep?: boolean): void {
    for (const hidden of this.concealed.keys()) {
      if (hidden === field || (deep && hidden.isWithin(field))) this.unconceal(hidden);
    }
    this.stale ||= deep || !this.revealed.has(field);
    this.revealed.add(field);
    if (deep) this.revealedBelow.set(field, field.model.nextId);
  }

  /** Hides a field's errors until it changes. */
  conceal(field: Field): void {
    this.concealed.set(field, field.version);
    this.stale = true;
  }

  private unconceal(field: Field): void {
    this.concealed.delete(field);
    this.stale = true;
  }

  /** Shows issues until their fields change. */
  hold(issues: readonly Issue[], fromSchema = false): void {
    for (const issue of issues) {
      this.held.push({ issue, fromSchema, version: issue.field.version, seen: stateOf(issue.field) });
    }
    this.stale = true;
  }

  /** Drops the held issues that pass `test`, or all. */
  release(test: (held: HeldIssue) => unknown = () => true): void {
    const count = this.held.length;
    if (count) this.held = this.held.filter((held) => !test(held));
    this.stale ||= this.held.length < count;
  }

  clear(): void {
    this.revealed = new WeakSet();
    this.revealedBelow = new WeakMap();
    this.concealed.clear();
    this.resolved = [];
    this.held = [];
    this.stale = true;
  }

  /** An error across fields shows once the user has left one of them, unless another is still being typed. */
  private isDue({ field, reads }: Issue): boolean {
    if (this.concealed.has(field)) return false;
    if (this.isRevealed(field)) return true;
    const involved = [field, ...(reads?.keys() ?? [])].filter((one) => !isContainer(one.node));
    return involved.some(this.isRevealed) && involved.every((one) => !one.editedAt || this.isRevealed(one));
  }

  /** Brings the shown issues up to date, repaints their fields, and tells whether any changed. */
  update(): boolean {
    const { validator } = this;
    this.release(
      ({ issue: { field }, version, seen }) => field.version !== version && !deepEqual(seen, stateOf(field)),
    );
    for (const [field, version] of this.concealed) {
      if (field.version !== version) this.unconceal(field);
    }
    if (!this.stale && !validator.changed) return false;
    this.stale = false;
    validator.changed = false;

    const due = this.resolved.filter((issue) => this.isDue(issue));
    for (const [origin, issues] of validator.found) {
      if (!origin.isInForm) validator.forget(origin);
      else if (isLive(origin)) for (const issue of issues) if (this.isDue(issue)) due.push(issue);
    }
    for (const { issue } of this.held) due.push(issue);
    for (const issue of this.given) due.push(issue);

    const issues = withOneForEachColor(withoutEchoes(due))
      .filter(({ field }) => field.isInForm)
      .map((issue) => [issue, positionsOf(issue.field)] as const)
      .sort((a, b) => compareFields(a[1], b[1]))
      .map(([issue]) => issue);
    const byHost = new Map<Field, Issue[]>();
    for (const issue of issues) {
      addTo(byHost, hostOf(issue.field), issue);
    }

    let changed = false;
    for (const host of new Set([...byHost.keys(), ...this.byHost.keys()])) {
      if (deepEqual(byHost.get(host), this.byHost.get(host))) continue;
      host.model.repaint(host);
      if (host.children[0]?.role === 'variant') host.model.repaint(host.children[0]);
      changed = true;
    }
    if (changed || issues.length) this.version++;
    this.issues = issues;
    this.byHost = byHost;
    // Paths and row names may differ even where the issues are the same.
    return changed || issues.length > 0;
  }
}
