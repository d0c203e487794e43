import { chosenIn } from '../model/choices.js';
import type { Offer } from '../model/dynamic/offer.js';
import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { isList } from '../schema/nodes.js';
import { allOf } from '../util/emitter.js';
import { deepEqual } from '../util/objects.js';
import { choiceNamed, isDisabledIn } from './choice-search.js';
import { listFor, toChoices } from './choices.js';
import type { Services } from './view.js';

type Form = Pick<Services, 'model' | 'edit' | 'onReset' | 'currentWords'>;

interface Entry {
  text: string;
  /** What was stored for it, or nothing where only an option may be. */
  value: unknown;
  /** What the field held until then. */
  before: unknown[];
  /** Hears that the text came to nothing. */
  onMiss?: () => void;
}

/**
 * A combobox's searches. Text that is entered before its options have come is stored at once, so that it cannot be
 * lost, and gives way to the option that it turns out to name, or is taken back if that is disabled. A submit waits
 * for that. Where no new value may be made, text that is left so early chooses the option that it names.
 */
class Lookups {
  private entered: Entry[] = [];
  private wanted = '';
  private release?: () => void;

  constructor(
    private field: Field,
    private offer: Offer,
    private form: Form,
  ) {}

  /** Searches for the text in the box, once nothing that was entered waits for its answer. */
  find(text: string): void {
    this.wanted = text;
    if (!this.entered.length) this.offer.find(text);
  }

  confirm(text: string, value: unknown, before: unknown[], onMiss?: () => void): void {
    const { model, onReset } = this.form;
    this.entered.push({ text, value, before, onMiss });
    this.release ??= allOf(
      model.tasks.begin(),
      model.onSettled(() => this.advance()),
      onReset(() => {
        this.entered = [];
      }),
    );
  }

  private advance(): void {
    const { offer, entered } = this;
    while (entered[0]) {
      if (offer.state) offer.find(entered[0].text);
      if (offer.state === 'loading') return;
      const entry = entered.shift()!;
      if (entry.value === undefined) this.chooseNamed(entry);
      else this.replace(entry);
    }
    this.release?.();
    this.release = undefined;
    if (offer.state) offer.find(this.wanted);
  }

  private chooseNamed({ text, before, onMiss }: Entry): void {
    const { field, offer, form } = this;
    const many = isList(field.node);
    const named = choiceNamed(toChoices(offer.options, field, form.currentWords()), text);
    const held = chosenIn(inputOf(field), many);
    const hasChosenSince = !many && held.length > 0 && held[0] !== '' && !deepEqual(held, before);
    if (hasChosenSince || (named && held.includes(named.value))) return;
    if (!named || named.disabled) return onMiss?.();
    for (const later of this.entered) later.before = [named.value];
    form.edit((tx) => tx.setValue(field, many ? listFor(field.node, [...held, named.value]) : named.value));
  }

  private replace({ text, value, before, onMiss }: Entry): void {
    const { field, offer, form } = this;
    const many = isList(field.node);
    const choices = toChoices(offer.options, field, form.currentWords());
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
    if (!held.includes(value)) return;
    form.edit((tx) => tx.setValue(field, many ? listFor(field.node, swap(held)) : swap(held)[0]));
    if (refused) onMiss?.();
  }
}

const all = new WeakMap<Offer, Lookups>();

export function lookupsOf(field: Field, form: Form): Lookups | undefined {
  const { offer } = field;
  if (offer && !all.has(offer)) all.set(offer, new Lookups(field, offer, form));
  return offer && all.get(offer);
}
