import type { FormStore } from '../engine/engine.js';
import { chosenIn } from '../model/choices.js';
import type { Offer } from '../model/dynamic/offer.js';
import { setValue } from '../model/edits.js';
import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { isList } from '../schema/nodes.js';
import { choiceNamed, isDisabledIn } from './choice-search.js';
import { listFor, toChoices } from './choices.js';

interface Entry {
  text: string;
  value: unknown;
  /** What the field held until then. */
  before: unknown[];
}

/**
 * A combobox's searches. Text that is entered before its options have come is stored at once, so that it cannot be
 * lost, and gives way to the option that it turns out to name, or is taken back if that is disabled. A submit waits
 * for that.
 */
class Lookups {
  private entered: Entry[] = [];
  private wanted = '';
  private release?: () => void;
  private observer = { afterBatch: () => this.advance(), onReset: () => void (this.entered = []) };

  constructor(
    private field: Field,
    private offer: Offer,
    private store: FormStore,
  ) {}

  /** Searches for the text in the box, once nothing that was entered waits for its answer. */
  find(text: string): void {
    this.wanted = text;
    if (!this.entered.length) this.offer.find(text);
  }

  confirm(text: string, value: unknown, before: unknown[]): void {
    const { tasks, observers } = this.field.model;
    this.entered.push({ text, value, before });
    if (this.release) return;
    const task = new Promise<void>((resolve) => {
      this.release = () => {
        this.release = undefined;
        observers.delete(this.observer);
        tasks.delete(task);
        resolve();
      };
    });
    observers.add(this.observer);
    tasks.add(task);
  }

  private advance(): void {
    const { offer, entered } = this;
    while (entered[0]) {
      if (offer.state) offer.find(entered[0].text);
      if (offer.state === 'loading') return;
      this.replace(entered.shift()!);
    }
    this.release?.();
    if (offer.state) offer.find(this.wanted);
  }

  private replace({ text, value, before }: Entry): void {
    const { field, offer, store } = this;
    const many = isList(field.node);
    const choices = toChoices(offer.options, field, store.words);
    const named = choiceNamed(choices, text);
    const meant = named ? named.value : value;
    const refused = isDisabledIn(choices, meant) && !before.includes(meant);
    if (!refused && meant === value) return;
    const instead = !refused ? [meant] : many ? [] : before;
    const swap = (values: unknown[]) => [
      ...new Set(values.flatMap((one) => (one === value ? instead : [one]))),
    ];
    // A later entry that is taken back must not bring this one's text back.
    for (const later of this.entered) later.before = swap(later.before);
    const held = chosenIn(inputOf(field), many);
    if (held.includes(value)) setValue(field, many ? listFor(field.node, swap(held)) : swap(held)[0]);
  }
}

const all = new WeakMap<Offer, Lookups>();

export function lookupsOf(field: Field, store: FormStore): Lookups | undefined {
  const { offer } = field;
  if (offer && !all.has(offer)) all.set(offer, new Lookups(field, offer, store));
  return offer && all.get(offer);
}
