import { addTo, isKeyed, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { pointerTo } from '../../util/pointers.js';

type Test = (value: unknown) => boolean;

/** A part of a uiSchema, and where it was written. */
export interface Layer {
  ui: Dictionary;
  pointer: string;
}

/** Which keys have been seen and which have had an effect, so that the others can be reported. */
export class Ledger {
  readonly seen = new Set<string>();
  readonly taken = new Set<string>();

  untaken(): string[] {
    return [...this.seen].filter((pointer) => !this.taken.has(pointer));
  }
}

/** The name of the option that a key stands for, if it is one. */
export function optionNamed(key: string, value: unknown): string | undefined {
  if (key.startsWith('ui:')) return key.slice('ui:'.length);
  if (key === 'classNames' && typeof value === 'string') return key;
  if (key === 'x-hint' && typeof value === 'string') return 'help';
  return key === 'x-error-messages' ? 'errorMessages' : undefined;
}

/** All that is written about one field. A later layer wins over an earlier one. */
export class Place {
  /** Its options, whether they were written as `ui:name` or inside `ui:options`. */
  readonly options: Dictionary = Object.create(null) as Dictionary;
  /** The keys that are no options, such as those of fields. */
  readonly keys = new Set<string>();
  private pointers = new Map<string, string[]>();

  constructor(
    readonly layers: readonly Layer[],
    private ledger: Ledger,
  ) {
    for (const { ui, pointer } of layers) {
      for (const [key, value] of Object.entries(ui)) {
        const at = pointerTo(pointer, key);
        const option = optionNamed(key, value);
        if (option === undefined) this.keys.add(key);
        if (option === 'options' && isKeyed(value)) {
          for (const [name, inner] of Object.entries(value)) this.addOption(name, inner, pointerTo(at, name));
        } else if (option !== undefined) this.addOption(option, value, at);
        else if (value !== undefined) ledger.seen.add(at);
      }
    }
  }

  private addOption(name: string, value: unknown, pointer: string): void {
    if (value === undefined) return;
    this.options[name] = value;
    addTo(this.pointers, name, pointer);
    this.ledger.seen.add(pointer);
  }

  pointerOf(option: string): string {
    return this.pointers.get(option)?.at(-1) ?? '';
  }

  /** Takes an option, if it passes `test`. */
  option(name: string, test?: Test): unknown {
    const value = this.options[name];
    if (value === undefined || (test && !test(value))) return undefined;
    for (const pointer of this.pointers.get(name)!) this.ledger.taken.add(pointer);
    return value;
  }

  /** Takes an option that holds options of its own, which are then reported one by one. */
  group(name: string): Place {
    const ui = (this.option(name, isKeyed) ?? {}) as Dictionary;
    return this.beside([{ ui, pointer: this.pointerOf(name) }]);
  }

  /** Another place of the same uiSchema. */
  beside(layers: readonly Layer[]): Place {
    return new Place(layers, this.ledger);
  }

  /** Takes a key that is no option wherever it passes `test`. */
  private takeAll(key: string, test: Test): { value: unknown; pointer: string }[] {
    const found = this.layers
      .map(({ ui, pointer }) => ({ value: readKey(ui, key), pointer: pointerTo(pointer, key) }))
      .filter(({ value }) => value !== undefined && test(value));
    for (const { pointer } of found) this.ledger.taken.add(pointer);
    return found;
  }

  take(key: string, test: Test): unknown {
    return this.takeAll(key, test).at(-1)?.value;
  }

  /** Takes the layers under a key, such as a field's. */
  under(key: string): Layer[] {
    return this.takeAll(key, isKeyed).map(({ value, pointer }) => ({ ui: value as Dictionary, pointer }));
  }

  /** Takes a list, as of a tuple's items, and gives the layers for each position. */
  listUnder(key: string): Layer[][] {
    const positions: Layer[][] = [];
    for (const { value, pointer } of this.takeAll(key, Array.isArray)) {
      for (const [index, ui] of (value as unknown[]).entries()) {
        positions[index] ??= [];
        if (isKeyed(ui)) positions[index].push({ ui, pointer: pointerTo(pointer, index) });
      }
    }
    return positions;
  }
}
