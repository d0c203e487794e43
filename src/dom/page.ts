import type { ReactNode } from 'react';
import type { FormStore } from '../engine/engine.js';
import { standInFor } from '../model/arrangement/plan.js';
import type { Field } from '../model/field.js';
import { rowsOf } from '../model/input.js';
import { controlNameOf } from '../model/names.js';
import { memoize } from '../util/objects.js';
import { hostOf } from '../validation/display.js';
import { reportSilentInput } from './silent-input.js';

const FOCUSABLE =
  ':is(input:not([type=hidden]),select,textarea,button,[tabindex],[contenteditable=true]):not(:disabled,[hidden],[aria-hidden=true])';
const TABBABLE = `${FOCUSABLE}:not([tabindex="-1"])`;

// A field may sit behind several closed sections, and each takes a render to open.
const MAX_FOCUS_TRIES = 30;

/** Focuses an element, or the control inside it that the user would reach first. */
export function focusWithin(element: HTMLElement): void {
  const inside = [...element.querySelectorAll<HTMLInputElement>(TABBABLE)];
  const first = inside.find((control) => control.tagName !== 'BUTTON' || control.role) ?? inside[0];
  const checked =
    first?.type === 'radio' && inside.find((radio) => radio.name === first.name && radio.checked);
  const target = element.matches(TABBABLE) ? element : checked || first;
  if (!target) element.tabIndex = -1;
  (target ?? element).focus({ preventScroll: true });
  // Its label is above it, and should be seen too.
  (target ?? element).scrollIntoView?.({ block: 'nearest' });
}

// Reading any property of a form makes Chromium index its controls again, if one has changed.
const rootOf = memoize((form: HTMLFormElement) => form.getRootNode());

/** The controls that may hold something other than what was rendered. Most of a large form's end here. */
function suspectsIn(form: HTMLFormElement, all: boolean): Element[] {
  const suspects: Element[] = [];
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

/** What the store does to the page without rendering. */
export class Page {
  readonly forms = new Set<HTMLFormElement>();
  /** Each opens whatever it hides a field behind, such as a tab. */
  readonly openers = new Set<(field: Field) => void>();
  /** Native date and time controls with only some parts filled in. */
  readonly halfFilled = new Map<Field, HTMLInputElement>();
  /** The one whose button was last pressed. */
  submitted?: HTMLFormElement;
  announce?: (text: string) => void;
  /** What hooks outside the core show above and below the fields. */
  readonly notes: { above?: ReactNode; below?: ReactNode } = {};
  /** Counts the calls of `focus`, each of which may run the openers many times. */
  focusCount = 0;
  private focusTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private store: FormStore,
    public prefix: string,
  ) {}

  /** Where several forms share a store, one summary serves them all. */
  showsSummary(form: HTMLFormElement | null): boolean {
    const [first = form] = this.forms;
    return form === (this.submitted && this.forms.has(this.submitted) ? this.submitted : first);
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

  /** Opens whatever hides a field, and focuses it. */
  focus(field: Field): void {
    const host = standInFor(hostOf(field));
    this.focusCount++;
    const attempt = (tries: number) => {
      clearTimeout(this.focusTimer);
      for (const open of this.openers) open(host);
      const fallback = () => host.closest((above) => this.elementOf(above));
      const shown = tries < MAX_FOCUS_TRIES ? host : fallback();
      const element = shown && this.elementOf(shown);
      if (element && !element.closest('[hidden]')) focusWithin(element);
      else if (tries < MAX_FOCUS_TRIES) this.focusTimer = setTimeout(attempt, tries ? 16 : 0, tries + 1);
    };
    attempt(0);
  }

  /** Empties those whose field has been reset or set. To React they are blank already. */
  clearHalfFilled(): void {
    this.halfFilled.forEach((control, field) => {
      if (field.fault === 'incomplete_date' && control.isConnected) return;
      if (control.validity.badInput) control.value = '';
      this.halfFilled.delete(field);
    });
  }

  /** Takes in what autofill or a password manager put into controls without an event. */
  takeUnreportedInput(hydrating = false): void {
    for (const form of this.forms) reportSilentInput(suspectsIn(form, hydrating), hydrating);
  }

  /** Brings the names of a list's controls up to date, which rendering would do only at a cost. */
  rename(list: Field): void {
    const fields = new Map<number, Field>();
    for (const row of rowsOf(list)) {
      if ((row.moved || row.partner) && row.listeners?.length) {
        for (const top of [row, row.partner]) top?.walk((field) => fields.set(field.id, field));
      }
      row.moved &&= false;
    }
    // A widget that knows its field by name or path, as through `useController`, must not go on with the old one.
    const registered = this.store.mirror?.rhf?.control._names.mount;
    for (const field of fields.values()) {
      const { shownName, showsPath } = field;
      if (shownName && (showsPath || registered?.has(shownName)) && shownName !== controlNameOf(field))
        list.model.repaint(field);
    }
    const controls = fields.size
      ? this.byId(this.idOf(list))?.querySelectorAll<HTMLInputElement>('[name]:not(button)')
      : undefined;
    const start = `${this.prefix}-`;
    const renames: [HTMLInputElement, string, boolean][] = [];
    controls?.forEach((control) => {
      const { id } = control;
      const field = id.startsWith(start) && fields.get(parseInt(id.slice(start.length)));
      if (field) renames.push([control, controlNameOf(field), control.type === 'radio' && control.checked]);
    });
    for (const [control, name] of renames) if (control.name !== name) control.name = name;
    // Two radio groups share a name for a moment, in which the browser unticks one.
    for (const [control, , ticked] of renames) if (ticked) control.checked = true;
  }
}
