import { isKeyed, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { pointerTo } from '../errors.js';

type Test = (value: unknown) => boolean;

/** One level of a uiSchema. It knows which of its keys have been taken, so that the others can be reported. */
export class Place {
  /** Its options, whether they were written as `ui:name` or inside `ui:options`. */
  readonly options: Dictionary = Object.create(null) as Dictionary;
  private pointers = new Map<string, string>();
  private left = new Set<string>();

  constructor(
    readonly ui: Dictionary,
    readonly pointer: string,
  ) {
    for (const [key, value] of Object.entries(ui)) {
      const at = pointerTo(pointer, key);
      if (key === 'ui:options' && isKeyed(value)) {
        for (const [name, inner] of Object.entries(value)) this.addOption(name, inner, pointerTo(at, name));
      } else if (key.startsWith('ui:') || (key === 'classNames' && typeof value === 'string')) {
        this.addOption(key.replace('ui:', ''), value, at);
      } else if (value !== undefined) this.left.add(at);
    }
  }

  private addOption(name: string, value: unknown, pointer: string): void {
    if (value === undefined) return;
    this.options[name] = value;
    this.pointers.set(name, pointer);
    this.left.add(pointer);
  }

  pointerOf(option: string): string {
    return this.pointers.get(option) ?? '';
  }

  /** Takes an option, if it passes `test`. */
  option(name: string, test?: Test): unknown {
    return this.claim(this.options[name], this.pointerOf(name), test);
  }

  /** Takes a key that is no option, such as a field's, if it passes `test`. */
  take(key: string, test?: Test): unknown {
    return this.claim(readKey(this.ui, key), pointerTo(this.pointer, key), test);
  }

  private claim(value: unknown, pointer: string, test?: Test): unknown {
    if (value === undefined || (test && !test(value))) return undefined;
    this.left.delete(pointer);
    return value;
  }

  untaken(): string[] {
    return [...this.left];
  }
}
