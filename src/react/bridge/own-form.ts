import type { FieldValues, Resolver, ResolverResult, UseFormProps, UseFormReturn } from 'react-hook-form';
import type { Page } from '../../dom/page.js';
import type { Engine } from '../../engine/engine.js';
import type { Stages } from '../../engine/submission.js';
import type { Field } from '../../model/field.js';
import { inputOf } from '../../model/input.js';
import { deepEqual, isPlainObject, readKey } from '../../util/objects.js';
import type { Decision } from '../../validation/decide.js';
import { Pace } from '../../validation/validator.js';
import { nest } from './errors.js';
import type { ErrorsByName } from './errors.js';
import { Link } from './link.js';
import type { State } from './link.js';
import { OwnErrors } from './own-errors.js';
import { provide } from './provided.js';
import { agrees } from './reading.js';

type Form = Pick<
  Engine,
  | 'model'
  | 'mounted'
  | 'epoch'
  | 'words'
  | 'feedback'
  | 'submission'
  | 'baseline'
  | 'reset'
  | 'subscribe'
  | 'onReset'
>;

// Registering every field of a large form would add a third to its mount, and double its submit.
const REGISTERED_AT_ONCE = 300;

const REFUSED = Symbol();

/** A copy of `value` that also has the keys of `like`. To react-hook-form, an absent key differs from a blank one. */
function withKeysOf(value: unknown, like: unknown): unknown {
  if (Array.isArray(value)) return value.map((item, index) => withKeysOf(item, readKey(like, index)));
  if (!isPlainObject(value) || !isPlainObject(like)) return value;
  const keys = new Set([...Object.keys(like), ...Object.keys(value)]);
  return Object.fromEntries(
    [...keys].map((key) => [key, withKeysOf(readKey(value, key), readKey(like, key))]),
  );
}

/** The react-hook-form form of an `<AutoForm>`. */
export class OwnForm {
  readonly link: Link;
  /** For `useForm`. The engine decides when fields are checked, and what takes focus after a submit. */
  readonly settings: UseFormProps;
  /** The form as the app's code gets it. */
  provided!: UseFormReturn;
  private readonly appNames = new Set<string>();
  private readonly errors: OwnErrors;
  private readonly firstInput: unknown;
  /** The input that react-hook-form's defaults were last made of. */
  private defaultInput: unknown;
  private issues: unknown;
  private early?: Pick<State, 'name' | 'errors'>;
  /** Our own submit is under way, and this is its check. */
  private check?: Stages['check'];
  /** The next call of the resolver is for the app's `handleSubmit`. */
  private isAppSubmitting = false;
  private wasSubmitting = false;
  private deciding = 0;
  private awaited = new Set<Field>();
  /** The fields whose checks the coming call of the resolver only waits for. */
  private reporting?: Field[];
  private isFollowingReset = false;
  /** The root whose every control has been registered. */
  private registeredFor?: Field;

  constructor(
    private form: Form,
    page: Page,
  ) {
    const { model, baseline } = form;
    this.link = new Link(form, page, {
      isGuest: false,
      limit: REGISTERED_AT_ONCE,
      shows: () => true,
      appNames: this.appNames,
      onReset: (defaults) => this.followReset(defaults),
      onState: (state) => this.followState(state),
      onValues: () => this.followValues(),
    });
    this.errors = new OwnErrors(form, this.link);
    this.firstInput = inputOf(model.root);
    this.link.defaults = this.values;
    this.settings = {
      defaultValues: this.link.defaults,
      resolver: this.resolver,
      reValidateMode: 'onSubmit',
      shouldFocusError: false,
    };
    form.onReset(() => {
      this.link.isPaused = true;
    });
    baseline.onMove(() => this.rebase());
    form.subscribe(() => this.followEngine());
  }

  private get values(): FieldValues {
    return this.link.naming.wrap(this.link.naming.valueOf(this.form.model.root));
  }

  /** Call it at each render, with what `useForm` gave. */
  attach(rhf: UseFormReturn): void {
    const isFirst = !this.link.rhf;
    this.link.rhf = rhf;
    if (!isFirst) return;
    this.provided = provide(rhf, this.appNames);
    this.link.registerAnew();
  }

  isKnownToApp(name: string): boolean {
    return this.appNames.has(name);
  }

  /** For code that holds the handle, and so may name any field. */
  get rhf(): UseFormReturn {
    const { link, form } = this;
    if (form.model.isLarge && this.registeredFor !== form.model.root)
      link.write(() => link.registry.addAll(form.model.root));
    this.registeredFor = form.model.root;
    return this.provided;
  }

  catchUp(): void {
    const { model } = this.form;
    if (this.link.isPaused || inputOf(model.root) !== this.firstInput) {
      if (!this.link.isPaused) this.link.push([model.root]);
      this.rebase();
    }
    this.followEngine();
  }

  private rebase(): void {
    const { link, form } = this;
    if (!form.mounted) return;
    const wasReset = link.isPaused;
    link.isPaused = false;
    if (this.isFollowingReset) return;
    const cleanInput = form.baseline.isDirty ? undefined : inputOf(form.model.root);
    const hasMoved = wasReset || !cleanInput || cleanInput !== this.defaultInput;
    this.defaultInput = cleanInput;
    if (!hasMoved) return;
    const { values } = this;
    const { naming } = link;
    const defaults = form.baseline.isDirty
      ? (withKeysOf(naming.wrap(naming.spell(form.baseline.input())), values) as FieldValues)
      : values;
    if (!wasReset) {
      if (!deepEqual(defaults, link.defaults)) link.setDefaults(defaults);
      return;
    }
    link.defaults = defaults;
    link.write((rhf) => rhf.reset(defaults));
    link.registerAnew();
    this.errors.offer([], true);
    if (defaults !== values) link.push([form.model.root]);
    this.errors.push();
  }

  private followReset(defaults: FieldValues | undefined): void {
    const { link, form } = this;
    const { root } = form.model;
    const values = link.rhf.getValues();
    this.defaultInput = undefined;
    const input = link.naming.inputFrom(link.naming.pick(defaults, root));
    const keepsEdits = !agrees(defaults, values) || !agrees(values, defaults);
    this.isFollowingReset = true;
    link.isPaused = true;
    try {
      if (keepsEdits) form.baseline.loadLate(input);
      else form.reset(input);
    } finally {
      this.isFollowingReset = false;
      link.isPaused = false;
    }
    if (keepsEdits) {
      link.pull(undefined, values);
      // A reset leaves `isDirty` false, whatever edits it has kept.
      return link.setDefaults(defaults ?? {});
    }
    // The errors have gone with the reset, so any that react-hook-form has kept are news.
    this.errors.offer([], true);
    if (agrees(this.values, values)) return;
    // The schema's defaults have been filled in.
    link.push([root]);
    this.rebase();
  }

  private followState({ name, errors, isSubmitting = this.wasSubmitting }: State): void {
    if (isSubmitting && !this.wasSubmitting && !this.check) this.isAppSubmitting = true;
    this.wasSubmitting = isSubmitting;
    if (!errors || this.deciding || this.errors.areHeld(errors)) return;
    // A field array moves its rows' errors before it says that the rows have moved.
    if (this.link.isBehind(name)) this.early = { name, errors };
    else this.errors.pull(errors);
  }

  private followValues(): void {
    const { early } = this;
    if (!early || this.link.isBehind(early.name)) return;
    this.early = undefined;
    this.errors.pull(early.errors);
  }

  private followEngine(): void {
    const { feedback } = this.form;
    if (this.deciding || this.early || this.link.isPaused || this.isFollowingReset) return;
    if (this.link.isTakingAll) return queueMicrotask(() => this.followEngine());
    if (this.link.isBehind()) return;
    if (this.issues !== feedback.issues) this.errors.push();
    this.issues = feedback.issues;
    this.reportPending();
  }

  /** `isValidating` holds only while the resolver runs, so a check that waits is given a run to wait in. */
  private reportPending(): void {
    const { link, awaited } = this;
    const fresh = [...this.form.feedback.validator.pending].filter(
      (field) => !awaited.has(field) && link.naming.nameOf(field),
    );
    if (!fresh.length) return;
    for (const field of fresh) awaited.add(field);
    this.reporting = fresh;
    link.write((rhf) => void rhf.trigger(fresh.map((field) => link.naming.nameOf(field))));
  }

  /** Runs a submit of ours through `handleSubmit`. */
  async submit({ check, send }: Stages): Promise<void> {
    const { rhf } = this.link;
    this.check = check;
    try {
      await rhf.handleSubmit(async () => {
        if (!(await send())) throw REFUSED;
      })();
    } catch (error) {
      if (error !== REFUSED) throw error;
    }
  }

  private resolver: Resolver = async (_values, _context, options) => {
    const { check, isAppSubmitting, reporting } = this;
    this.check = undefined;
    this.isAppSubmitting = false;
    this.reporting = undefined;
    const decide = check ?? (isAppSubmitting && (() => this.form.submission.check()));
    if (!decide)
      return { values: {}, errors: nest(await this.findErrors(reporting), options) } as ResolverResult;

    const decision = await this.decide(decide);
    // Our own submit has the output already, and react-hook-form would copy it.
    if (decision?.success) return { values: check ? {} : (decision.data as FieldValues), errors: {} };
    const errors = new Map(this.errors.offer(this.form.feedback.errors, true));
    if (!errors.size)
      errors.set('root', { type: 'submit_failed', message: this.form.words.locale.messages.submitFailed });
    return { values: {}, errors: nest(errors, options) } as ResolverResult;
  };

  private async decide(check: Stages['check']): Promise<Decision | undefined> {
    // A field array says what it has done only after its next render.
    this.link.pull();
    this.followValues();
    this.deciding++;
    try {
      const decision = await check();
      if (decision?.success) this.errors.offer([], true);
      return decision;
    } finally {
      this.deciding--;
    }
  }

  /** Every error, whether or not it shows. react-hook-form decides by them on `isValid` and `trigger`. */
  private async findErrors(reporting: Field[] | undefined): Promise<ErrorsByName> {
    const { feedback, model } = this.form;
    const { validator } = feedback;
    // While the user types, a check that waits keeps its pause.
    const pace = this.link.isWriting ? Pace.typing : Pace.now;
    // The fields may not have heard yet of the write that calls for this.
    await Promise.resolve();
    if (!reporting) validator.checkAll(model.root, pace);
    for (const field of validator.pending) this.awaited.add(field);
    model.refresh();
    await validator.settled(model.root);
    this.awaited.clear();

    const shown = feedback.errors.filter(({ outside }) => reporting || !outside);
    const errors = this.errors.offer([...shown, ...feedback.findErrors()], false);
    // Nobody has asked to see these yet, but the form is not valid with them.
    for (const field of reporting ?? []) {
      const name = this.link.naming.nameOf(field);
      const hidden = [...errors].filter(
        ([other]) =>
          `${other}.`.startsWith(`${name}.`) &&
          !shown.some((issue) => other.startsWith(this.link.naming.nameOf(issue.field))),
      );
      for (const [other, error] of hidden) errors.set('~hidden', error).delete(other);
    }
    return errors;
  }
}
