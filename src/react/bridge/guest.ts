import type { FieldError, RegisterOptions, UseFormReturn } from 'react-hook-form';
import type { Page } from '../../dom/page.js';
import type { Engine } from '../../engine/engine.js';
import type { Field } from '../../model/field.js';
import { isMissing } from '../../model/input.js';
import { joinName } from '../../model/names.js';
import { locate, pathOf } from '../../model/paths.js';
import { isLive } from '../../model/presence.js';
import { rowsOf } from '../../model/rows.js';
import type { Path } from '../../schema/checks.js';
import { probe } from '../../schema/probe.js';
import { deepEqual } from '../../util/objects.js';
import { isError } from '../../validation/issues.js';
import type { Issue } from '../../validation/issues.js';
import { ownIssues } from '../../validation/own-issues.js';
import { Pace, walkLive } from '../../validation/validator.js';
import { messageOf } from '../../validation/wording.js';
import { enterText } from '../../words/typed-text.js';
import { areSameErrors, flatten } from './errors.js';
import type { ErrorsByName } from './errors.js';
import { isPastListEnd, releaseNames, withBlanks } from './holders.js';
import { Link } from './link.js';
import type { State } from './link.js';
import { isControl } from './registry.js';

type Form = Pick<Engine, 'model' | 'mounted' | 'words' | 'feedback' | 'reset' | 'pendingText' | 'surface'>;

/** What a resolver calls a value that is missing. */
const WRONG_TYPE = [
  'invalid_type',
  'invalid_value',
  'invalid_union',
  'invalid_union_discriminator',
  'invalid_literal',
];

/** Generated fields in a form that the app owns. The app's `useForm` has the values, the errors and the submit. */
export class Guest {
  readonly link: Link;
  /** The paths that are shown. Without any, all are. */
  picked?: readonly Path[];
  private errors: ErrorsByName = new Map();
  private state: State = {};
  private disabled?: boolean;
  /** A reset has taken away the row that the fields stand for, and registering them would bring it back. */
  private isLeftOver = false;

  constructor(
    private form: Form,
    private page: Page,
  ) {
    this.link = new Link(form, page, {
      isGuest: true,
      limit: Infinity,
      shows: (field) => this.shows(field),
      optionsFor: (name) => this.rulesFor(name),
      onReset: () => this.reload(),
      onState: (state) => this.followState(state),
      onRearranged: (name) => this.revalidate(name),
    });
    // Text that is no value is the same to react-hook-form whatever is wrong with it.
    form.model.onCommit(({ changed }) => {
      if ([...changed].some((field) => form.feedback.byHost.has(field))) this.showErrors();
    });
  }

  /** Call it at each render. */
  attach(rhf: UseFormReturn, picked: readonly Path[] | undefined): void {
    // react-hook-form leaves out of a submit what was registered while the form was disabled.
    const { disabled } = rhf.formState;
    const isNew =
      this.isLeftOver ||
      this.link.rhf?.control !== rhf.control ||
      !deepEqual(picked, this.picked) ||
      disabled !== this.disabled;
    this.disabled = disabled;
    this.isLeftOver = false;
    this.link.rhf = rhf;
    this.picked = picked;
    if (!isNew) return;
    this.link.defaults = rhf.formState.defaultValues;
    this.link.registerAnew();
  }

  get rhf(): UseFormReturn {
    return this.link.rhf;
  }

  get provided(): UseFormReturn {
    return this.link.rhf;
  }

  /** What the app registers in its own form cannot be seen. */
  isKnownToApp(): boolean {
    return true;
  }

  catchUp(): void {
    // The app may have set values between our render and now.
    this.link.pull();
    this.link.push([this.form.model.root]);
  }

  /**
   * To react-hook-form an absent key differs from a blank one, so a field that has no default would make the form
   * dirty. Call it after each render, before `useForm`'s own effects compare them.
   */
  completeDefaults(): void {
    const { rhf, link } = this;
    // In older versions, only a reset sets defaults.
    if (!(rhf as Partial<UseFormReturn>).resetDefaultValues) return;
    const defaults = withBlanks(rhf, link.defaults ?? {}, !rhf.formState.isReady);
    if (defaults) link.setDefaults(defaults);
  }

  /** The fields have left the page, which ends their checks, and with `shouldUnregister` their values. */
  leave(): void {
    releaseNames(this.rhf, this.link.registry);
  }

  /** The submit is the app's, so a widget can only ask for it. */
  async submit(): Promise<void> {
    this.page.activeForm?.closest('form')?.requestSubmit();
  }

  private shows(field: Field): boolean {
    if (this.isLeftOver) return false;
    const path = this.picked && pathOf(field, true);
    return !path || this.picked!.some((start) => start.every((key, depth) => `${key}` === `${path[depth]}`));
  }

  /** react-hook-form runs these in a form without a resolver, so that there the schema checks its own fields. */
  private rulesFor(name: string): RegisterOptions {
    const validate = async () => {
      const { field, rest } = this.link.naming.find(name)!;
      const { validator } = this.form.feedback;
      if (rest.length || !isLive(field) || !this.shows(field)) return true;
      validator.checkAll(field, Pace.now);
      validator.checkUpwards(field, Pace.now);
      await validator.settled(this.form.model.root);
      // A group's own error is reported by its first control.
      const owners = field.lineage.filter((above) => above === field || firstControlIn(above) === field);
      const concerns = (issue: Issue) =>
        isError(issue) && (issue.field.isWithin(field) || owners.includes(issue.field));
      const issue = [...validator.found.values()].flat().find(concerns);
      return !issue || messageOf(issue, this.form.words);
    };
    return { validate };
  }

  private reload(): void {
    const { link, form } = this;
    this.isLeftOver = isPastListEnd(link.rhf.getValues(), link.naming.rootName);
    const texts = this.faultyTexts;
    link.isPaused = true;
    form.reset(link.naming.inputFrom(link.naming.pick(link.rhf.getValues(), form.model.root)) ?? null);
    this.retype(texts);
    link.isPaused = false;
  }

  /** The texts that are no value. react-hook-form has only a `NaN` for each. */
  get faultyTexts(): [path: Path, text: string][] {
    const texts: [Path, string][] = [];
    walkLive(this.form.model.root, (field) => {
      if (field.fault && field.text !== undefined) texts.push([pathOf(field, true), field.text]);
    });
    return texts;
  }

  /** Puts back those texts whose `NaN` has outlasted a reset, or the move of a row. */
  retype(texts: readonly [path: Path, text: string][]): void {
    const { model, words } = this.form;
    for (const [path, text] of texts) {
      const { field, rest } = locate(model.root, path, rowsOf);
      if (!rest.length && Number.isNaN(this.rhf.getValues(this.link.naming.nameOf(field))))
        model.transact({ origin: 'api' }, (tx) => enterText(tx, field, text, words));
    }
  }

  private followState(state: State): void {
    const { form } = this;
    const starts = state.isSubmitting && !this.state.isSubmitting;
    this.state = { ...this.state, ...state };
    if (starts) this.collect();
    if (!state.errors) return;
    const errors = flatten(state.errors);
    const isSame = areSameErrors(errors, this.errors);
    this.errors = errors;
    if (isSame && form.feedback.display.given.length + errors.size === 0) return;
    this.showErrors();
    form.model.refresh();
  }

  private collect(): void {
    this.form.surface.collectInput();
    this.form.pendingText.emit();
  }

  private showErrors(): void {
    const { display } = this.form.feedback;
    display.given = [...this.errors].flatMap(([name, error]) => this.issueFor(name, error) ?? []);
    display.stale = true;
  }

  private issueFor(name: string, { type, message }: FieldError): Issue | undefined {
    const { naming } = this.link;
    const found = `${name}.`.startsWith(joinName(naming.rootName, '')) && naming.find(name);
    // An error of the whole form is for the app to show.
    if (!found || !this.shows(found.field) || !naming.nameOf(found.field)) return undefined;
    const { field } = found;
    // A resolver knows neither what was typed, nor that a blank control has no value.
    if (field.fault) return { field, code: field.fault };
    if (WRONG_TYPE.includes(type) && isMissing(field)) return { field, code: 'required' };
    return { field, code: type || 'server', message, outside: true };
  }

  /** The errors under a list are by position, and its rows have moved. */
  private revalidate(name: string): void {
    const hasErrors = [...this.errors.keys()].some((other) => `${other}.`.startsWith(`${name}.`));
    if (hasErrors) void this.link.rhf.trigger(name);
  }

  /** Stops a submit over what only the fields know and a resolver would let pass. Returns what stops watching. */
  guard(element: HTMLFormElement | null): () => void {
    const { model, feedback } = this.form;
    const stop = (event: SubmitEvent) => {
      if (!element || event.target !== element) return;
      this.collect();
      const objections = this.objections();
      if (model.tasks.isIdle && !objections.length) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      if (!model.tasks.isIdle)
        return void model.tasks.ended().then(() => element.requestSubmit(event.submitter));
      void feedback.validate(objections);
      this.page.focus(objections[0]!);
    };
    element?.addEventListener('submit', stop, true);
    return () => element?.removeEventListener('submit', stop, true);
  }

  private objections(): Field[] {
    const fields: Field[] = [];
    walkLive(this.form.model.root, (field) => {
      const found = ownIssues(field).filter(
        (issue) => issue.own && isError(issue) && this.shows(issue.field),
      );
      if (found.length && probe(field.node, this.link.naming.valueOf(field))) fields.push(field);
    });
    return fields;
  }
}

const firstControlIn = (field: Field): Field | undefined => {
  const first = isControl(field)
    ? undefined
    : field.children.find(({ active, formOnly }) => active && !formOnly);
  return first ? firstControlIn(first) : field;
};
