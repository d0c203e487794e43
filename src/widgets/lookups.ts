import { isList } from '../schema/nodes.js';
import type { FormStore } from '../store/form-store.js';
import { chosenIn } from '../values/choices.js';
import type { Offer } from '../values/dynamic/offer.js';
import { setValue } from '../values/edits.js';
import type { Field } from '../values/field.js';
import { inputOf } from '../values/input.js';
import { listFor, toChoices } from './choices.js';

/** Text as it is compared with labels. */
export const fold = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

/**
 * A combobox's searches. Text that is entered before its options have come is stored at once, so that it cannot be
 * lost, and gives way to the option that it turns out to name. A submit waits for that.
 */
class Lookups {
  private entered: { text: string; value: unknown }[] = [];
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

  confirm(text: string, value: unknown): void {
    const { tasks, observers } = this.field.model;
    this.entered.push({ text, value });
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
      const { text, value } = entered.shift()!;
      this.replace(text, value);
    }
    this.release?.();
    if (offer.state) offer.find(this.wanted);
  }

  private replace(text: string, value: unknown): void {
    const { field, offer, store } = this;
    const many = isList(field.node);
    const held = chosenIn(inputOf(field), many);
    const meant = toChoices(offer.options, field, store.words).find(
      (choice) => !choice.disabled && choice.value !== value && fold(choice.label) === fold(text),
    );
    if (!meant || !held.includes(value)) return;
    const values = new Set(held.map((one) => (one === value ? meant.value : one)));
    setValue(field, many ? listFor(field.node, [...values]) : meant.value);
  }
}

const all = new WeakMap<Offer, Lookups>();

export function lookupsOf(field: Field, store: FormStore): Lookups | undefined {
  const { offer } = field;
  if (offer && !all.has(offer)) all.set(offer, new Lookups(field, offer, store));
  return offer && all.get(offer);
}
