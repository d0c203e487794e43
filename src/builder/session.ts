import type { Schema } from '../schema/field-tree.js';
import { deepEqual } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { definitionOf, fromDoc, isSameForm, outlineOf, toDoc, withOwnKeysOf } from './edits/doc.js';
import { find, idOf } from './edits/questions.js';
import type { Doc, Trail } from './edits/questions.js';
import { placeOf } from './edits/structure.js';
import type { Item } from './edits/structure.js';

const MAX_STEPS = 200;
const FORM: Item = { trail: [] };

export type FocusPart = 'label' | 'handle' | 'up' | 'down' | 'moveTo' | 'settings' | 'palette';

interface Snapshot {
  doc: Doc;
  selected: Item;
}

export interface State extends Snapshot {
  past: readonly Snapshot[];
  future: readonly Snapshot[];
  /** What the last edit did. Only what it did beside the obvious is also shown. */
  notice?: { text: string; shown?: boolean };
  /** The part that is to get focus. Each request is a new object. */
  focus?: { part: FocusPart };
  /** What a narrow builder shows. */
  pane: 'palette' | 'canvas' | 'settings';
}

export interface EditOptions extends Partial<Pick<State, 'selected' | 'notice' | 'focus' | 'pane'>> {
  /** Edits in a row that share it, as the keystrokes in one box do, are one step to undo. */
  run?: string;
  /** It finishes the last step. */
  amends?: boolean;
}

export const isSameItem = (a: Item, b: Item): boolean => deepEqual([a.trail, a.at], [b.trail, b.at]);

const exists = (doc: Doc, item: Item) => !!(item.at ? placeOf(doc, item) : find(doc, item.trail));

/** One builder's document, history and selection. */
export class Session {
  state: State;
  /** New questions, by id, whose key is still to be made from their label. */
  readonly unnamed = new Set<string>();
  /** Text of the JSON view that is no definition yet. It outlasts a look at another view. */
  jsonDraft?: { text: string; doc: Doc; problem?: string };
  /** The form before and after the typing in one line of a list of options, while that box has focus. */
  optionEdit?: { before: Doc; after: Doc };

  private listeners = new Set<() => void>();
  private onChange?: (definition: Dictionary) => void;
  private previous?: Doc;
  private run?: string;
  /** What went to `onChange` and has not come back as `value`. */
  private unanswered: Dictionary[] = [];
  private identities = new Map<string, number>();
  private nextIdentity = 0;

  constructor(
    private value: unknown,
    private locked: Schema | undefined,
  ) {
    this.state = { doc: toDoc(value, locked), selected: FORM, past: [], future: [], pane: 'canvas' };
  }

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  connect(onChange: Session['onChange'], previous: Doc | undefined): void {
    this.onChange = onChange;
    this.previous = previous;
  }

  /** Whether a question's key is still to be made from its label. One that is known to be saved never is. */
  isUnnamed(trail: Trail): boolean {
    return this.unnamed.has(idOf(trail)) && !(this.previous && find(this.previous, trail));
  }

  get definition(): Dictionary {
    return fromDoc(this.state.doc, definitionOf(this.value, this.locked).schema);
  }

  /** Takes the props. An echo of an edit changes nothing, however late it is and whether or not it is a copy. */
  receive(value: unknown, locked: Schema | undefined): void {
    const [lastValue, lastLocked] = [this.value, this.locked];
    this.value = value;
    this.locked = locked;
    const isNew = !deepEqual(value, lastValue);
    const echoed = value === lastValue ? -1 : this.unanswered.findIndex((sent) => isSameForm(sent, value));
    const echo = this.unanswered.splice(0, echoed + 1).at(-1);
    if (isNew && (echo || isSameForm(definitionOf(value, locked), definitionOf(lastValue, lastLocked)))) {
      if (!deepEqual(value, echo)) this.update({ doc: withOwnKeysOf(toDoc(value, locked), this.state.doc) });
    } else if (isNew && !deepEqual(value, this.definition)) {
      this.unanswered = [];
      this.unnamed.clear();
      this.run = undefined;
      this.update({ doc: toDoc(value, locked), future: [], notice: undefined });
    }
    if (!deepEqual(locked && outlineOf(locked), lastLocked && outlineOf(lastLocked))) {
      this.update({ doc: toDoc(this.definition, locked), past: [], future: [] });
    }
  }

  edit(doc: Doc, { run, amends, ...changes }: EditOptions = {}): void {
    const { doc: before, selected, past } = this.state;
    if (doc === before) return;
    const continues = amends || (run !== undefined && run === this.run);
    this.run = run;
    const steps = continues ? past : [...past.slice(1 - MAX_STEPS), { doc: before, selected }];
    this.update({ notice: undefined, ...changes, doc, past: steps, future: [] });
    this.send();
  }

  undo(): void {
    this.travel('past', 'future');
  }

  redo(): void {
    this.travel('future', 'past');
  }

  select(selected: Item): void {
    if (isSameItem(selected, this.state.selected)) return;
    this.run = undefined;
    this.update({ selected });
  }

  update(changes: Partial<State>): void {
    const state = { ...this.state, ...changes };
    this.state = exists(state.doc, state.selected) ? state : { ...state, selected: FORM };
    for (const listener of this.listeners) listener();
  }

  keepJsonDraft(text: string, problem: string | undefined): Session['jsonDraft'] {
    this.jsonDraft = { text, problem, doc: this.state.doc };
    return this.jsonDraft;
  }

  /** A number that a member keeps when its key changes, so that its controls keep focus. */
  identityOf(holderId: string, key: string): number {
    const name = holderId + key;
    if (!this.identities.has(name)) this.identities.set(name, this.nextIdentity++);
    return this.identities.get(name)!;
  }

  noteRename(holder: Trail, from: string, to: string): void {
    const holderId = idOf(holder);
    this.identities.set(holderId + to, this.identityOf(holderId, from));
    this.identities.delete(holderId + from);
    // What is inside it keeps its controls too. Without its closing bracket, an id starts the ids below it.
    const [was, now] = [from, to].map((key) => idOf([...holder, key]).slice(0, -1)) as [string, string];
    for (const [name, identity] of [...this.identities].filter(([one]) => one.startsWith(was))) {
      this.identities.delete(name);
      this.identities.set(now + name.slice(was.length), identity);
    }
  }

  private travel(from: 'past' | 'future', to: 'past' | 'future'): void {
    const { doc, selected, [from]: source, [to]: target } = this.state;
    const step = source.at(-1);
    if (!step) return;
    this.run = undefined;
    this.unnamed.clear();
    this.update({
      selected: step.selected,
      doc: withOwnKeysOf(doc, step.doc),
      [from]: source.slice(0, -1),
      [to]: [...target, { doc, selected }],
      notice: undefined,
    });
    this.send();
  }

  private send(): void {
    const { definition } = this;
    // A parent that never answers must not make this grow for ever.
    this.unanswered = [...this.unanswered.slice(-1000), definition];
    this.onChange?.(definition);
  }
}
