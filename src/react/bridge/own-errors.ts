import type { FieldError } from 'react-hook-form';
import type { Engine } from '../../engine/engine.js';
import { joinName } from '../../model/names.js';
import { hasRows } from '../../schema/nodes.js';
import { readKey } from '../../util/objects.js';
import type { Issue } from '../../validation/issues.js';
import { messageOf } from '../../validation/wording.js';
import { areSameErrors, flatten, isSameError } from './errors.js';
import type { ErrorsByName } from './errors.js';
import type { Link } from './link.js';

/** Keeps the errors that an `<AutoForm>` shows and those in its `formState` equal, whichever side changes. */
export class OwnErrors {
  /** What react-hook-form holds. */
  private held: ErrorsByName = new Map();
  /** What the resolver last gave. react-hook-form picks the ones that are to show. */
  private offered = new Map<string, Issue>();
  /** For an error that the app has set: the error, and what its name has beyond its field's. */
  private given = new WeakMap<Issue, { error: FieldError; suffix: string }>();

  constructor(
    private form: Pick<Engine, 'model' | 'feedback' | 'words'>,
    private link: Link,
  ) {}

  private nameOf(issue: Issue): string {
    const own = this.link.naming.nameOf(issue.field);
    const suffix = this.given.get(issue)?.suffix;
    if (suffix !== undefined) return own + suffix;
    return own && !hasRows(issue.field.node) ? own : joinName(own, 'root');
  }

  private errorOf(issue: Issue): FieldError {
    return this.given.get(issue)?.error ?? { type: issue.code, message: messageOf(issue, this.form.words) };
  }

  /** A name has room for one error: the one that the app has set, or else the first. */
  private byName(issues: readonly Issue[]): Map<string, Issue> {
    const named = new Map<string, Issue>();
    for (const issue of issues) {
      const name = this.nameOf(issue);
      if (!named.has(name) || this.given.has(issue)) named.set(name, issue);
    }
    return named;
  }

  /** Errors for the resolver to give. With `whole`, react-hook-form will take all of them in place of its own. */
  offer(issues: readonly Issue[], whole: boolean): ErrorsByName {
    this.offered = this.byName(issues);
    const errors = new Map([...this.offered].map(([name, issue]) => [name, this.errorOf(issue)]));
    if (whole) this.held = errors;
    return errors;
  }

  push(): void {
    const shown = this.byName(this.form.feedback.errors);
    const gone = [...this.held.keys()].filter((name) => !shown.has(name));
    // Clearing a name clears all below it.
    const isLost = (name: string) => gone.some((above) => name.startsWith(`${above}.`));
    const due = [...shown].filter(
      ([name, issue]) => !isSameError(this.held.get(name), this.errorOf(issue)) || isLost(name),
    );
    if (!gone.length && !due.length) return;
    this.held = new Map([...shown].map(([name, issue]) => [name, this.errorOf(issue)]));
    this.link.write((rhf) => {
      if (!shown.size) return rhf.clearErrors();
      if (gone.length) rhf.clearErrors(gone.includes('root') ? [...gone, ''] : gone);
      for (const [name] of due) rhf.setError(name, this.held.get(name)!);
    });
  }

  areHeld(tree: object): boolean {
    return areSameErrors(flatten(tree), this.held);
  }

  /** Follows `setError`, `clearErrors` and `trigger`. */
  pull(tree: object | undefined): void {
    const { feedback, model } = this.form;
    const now = flatten(tree);
    const gone = [...this.held.keys()].filter(
      (name) => !now.has(name) && !(name === 'root' && readKey(tree, '')),
    );
    const arrived = [...now].filter(([name, error]) => !isSameError(this.held.get(name), error));
    this.held = now;
    if (!gone.length && !arrived.length) return;

    const replaced = new Set([...gone, ...arrived.map(([name]) => name)]);
    feedback.display.release(({ issue }) => replaced.has(this.nameOf(issue)));
    for (const issue of feedback.errors) {
      if (!issue.outside && gone.includes(this.nameOf(issue))) feedback.display.conceal(issue.field);
    }
    for (const [name, error] of arrived) {
      const found = this.offered.get(name);
      if (found && isSameError(this.errorOf(found), error)) feedback.display.reveal(found.field);
      else feedback.display.hold([this.issueFor(name, error)]);
    }
    model.refresh();
    this.push();
  }

  private issueFor(name: string, error: FieldError): Issue {
    const { naming } = this.link;
    const field = naming.find(name)?.field ?? this.form.model.root;
    const own = naming.nameOf(field);
    const issue = { field, code: error.type || 'server', message: error.message, outside: true };
    this.given.set(issue, { error, suffix: name.startsWith(own) ? name.slice(own.length) : '' });
    return issue;
  }
}
