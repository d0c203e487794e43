import { standInFor } from '../model/arrangement/plan.js';
import type { Field } from '../model/field.js';
import { hasContent } from '../model/presence.js';
import { hasRows, isContainer } from '../schema/nodes.js';
import { memoize } from '../util/objects.js';
import { hostOf } from '../validation/hosts.js';
import { reportSilentInput } from './silent-input.js';

const FOCUSABLE =
  ':is(input:not([type=hidden]),select,textarea,button,[tabindex],[contenteditable=true]):not(:disabled,[hidden],[aria-hidden=true])';
const TABBABLE = `${FOCUSABLE}:not([tabindex="-1"])`;

// A field may sit behind several closed sections, and each takes a render to open.
const MAX_FOCUS_TRIES = 30;

/** Focuses an element, or the control inside it that the user would reach first. */
export function focusWithin(element: HTMLElement, selectsText = false): void {
  const inside = [...element.querySelectorAll<HTMLInputElement>(TABBABLE)];
  const controls = inside.filter((control) => control.tagName !== 'BUTTON' || control.role);
  // A sparse form's picker of types precedes a plain value in the markup, but follows it on the screen.
  const plainUnion = controls[0]?.closest('.fw-holds-plain');
  const skipsPicker = element.contains(plainUnion ?? null) && plainUnion!.contains(controls[1] ?? null);
  const first = controls[skipsPicker ? 1 : 0] ?? inside[0];
  const checked =
    first?.type === 'radio' && inside.find((radio) => radio.name === first.name && radio.checked);
  const target = element.matches(TABBABLE) ? element : checked || first;
  if (!target) element.tabIndex = -1;
  (target ?? element).focus({ preventScroll: true });
  if (selectsText) (target as Partial<HTMLInputElement> | undefined)?.select?.();
  // Its label is above it, and should be seen too.
  (target ?? element).scrollIntoView?.({ block: 'nearest' });
}

/** In a sparse form, someone who comes to a new or blank union wants to type its value, not to choose its type. */
function pastPicker(field: Field, isNew: boolean): Field {
  const { node, model, children } = field;
  const [variant] = children;
  if (!model.options.sparse || node.kind !== 'union' || !variant || (!isNew && hasContent(field)))
    return field;
  if (!isContainer(variant.node)) return variant;
  const row = hasRows(variant.node) ? variant.children[0] : undefined;
  return row ? (row.partner ?? pastPicker(row, isNew)) : field;
}

// Reading any property of a form makes Chromium index its controls again, if one has changed.
const rootOf = memoize((form: HTMLElement) => form.getRootNode());

/** The controls that may hold something other than what was rendered. Most of a large form's end here. */
function suspectsIn(form: HTMLElement, all: boolean): HTMLInputElement[] {
  const suspects: HTMLInputElement[] = [];
  for (const tag of ['input', 'textarea', 'select']) {
    // The browser keeps these lists, where a selector would search the whole form each time.
    const controls = form.getElementsByTagName(tag) as HTMLCollectionOf<HTMLInputElement>;
    for (let at = 0, { length } = controls; at < length; at++) {
      const control = controls[at]!;
      const rendered = control.getAttribute(tag === 'select' ? 'data-value' : 'value');
      if (all || !rendered || control.value !== rendered) suspects.push(control);
    }
  }
  return suspects;
}

/** What the form does to the page without rendering. */
export class Page {
  /** Each `<form>` that shows the fields or, in an app's own form, the element around them. */
  readonly forms = new Set<HTMLElement>();
  /** The fields that a widget of the app's is showing. */
  readonly customWidgets = new Set<Field>();
  /** Each opens whatever it hides a field behind, such as a tab. */
  readonly openers = new Set<(field: Field) => void>();
  /** Native date and time controls whose parts make no value. */
  readonly halfFilled = new Map<Field, HTMLInputElement>();
  /** The one whose button was last pressed. */
  submitted?: HTMLElement;
  announce?: (text: string) => void;
  /** Counts the calls of `focus`, each of which may run the openers many times. */
  focusCount = 0;
  private focusTimer?: ReturnType<typeof setTimeout>;

  constructor(public prefix: string) {}

  /** The `<form>` that was last submitted, or else the first. */
  get activeForm(): HTMLElement | undefined {
    const [first] = this.forms;
    return this.submitted && this.forms.has(this.submitted) ? this.submitted : first;
  }

  /** Where several forms share a handle, one summary serves them all. */
  showsSummary(form: HTMLElement | null): boolean {
    return form === (this.activeForm ?? form);
  }

  idOf(field: Field): string {
    return `${this.prefix}-${field.id}`;
  }

  byId(id: string): HTMLElement | undefined {
    for (const form of this.forms) {
      const element = (rootOf(form) as Partial<Document>).getElementById?.(id);
      if (element) return element;
    }
    return undefined;
  }

  private elementOf(field: Field): HTMLElement | undefined {
    const id = this.idOf(field);
    // A custom widget may not have used its id.
    return this.byId(id) ?? this.byId(`${id}-error`)?.parentElement ?? undefined;
  }

  /** Opens whatever hides a field, and focuses it. If it has just been added, typing replaces what it starts with. */
  focus(field: Field, isNew = false): void {
    const host = standInFor(hostOf(pastPicker(field, isNew)));
    this.focusCount++;
    const attempt = (tries: number) => {
      clearTimeout(this.focusTimer);
      for (const open of this.openers) open(host);
      const fallback = () => host.closest((above) => this.elementOf(above));
      // Waiting for a field that has left the form would take focus from whatever the user does next.
      const mayAppear = tries < MAX_FOCUS_TRIES && (!tries || host.isInForm);
      const shown = mayAppear ? host : fallback();
      const element = shown && this.elementOf(shown);
      if (element && !element.closest('[hidden]')) focusWithin(element, isNew);
      else if (tries < MAX_FOCUS_TRIES) this.focusTimer = setTimeout(attempt, tries ? 16 : 0, tries + 1);
    };
    attempt(0);
  }

  /** Empties those whose field has been reset or set. To React they are blank already. */
  clearHalfFilled(): void {
    this.halfFilled.forEach((control, field) => {
      if (field.fault && field.text === '' && control.isConnected) return;
      if (control.validity.badInput) control.value = '';
      this.halfFilled.delete(field);
    });
  }

  /** Whether what an uncontrolled control holds is known already, although React has not rendered it. */
  isReported: (control: HTMLInputElement) => boolean = () => false;

  /** Takes in what autofill or a password manager put into controls without an event. */
  takeUnreportedInput(hydrating = false): void {
    for (const form of this.forms) {
      const suspects = suspectsIn(form, hydrating).filter(
        (control) => hydrating || !this.isReported(control),
      );
      reportSilentInput(suspects, hydrating);
    }
  }
}
