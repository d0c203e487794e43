import { escapeKey } from '../model/names.js';
import { BLANK_PREFIX, INTENT_NAME, STATE_NAME } from '../model/saving/post-names.js';
import { withPlainBreaks } from '../model/saving/shared-text.js';
import type { Entry } from './body.js';
import { enforce } from './limits.js';
import type { Limits } from './limits.js';

/** What was posted under one name, and under the names that continue it. */
export class Posted {
  values: (string | File)[] = [];
  readonly parts = new Map<string, Posted>();
  /** Set if the page says that it shows this control: what the control posts when it is blank. */
  blank?: string;

  /** A form written by hand has no reason to escape a key such as `2024`. */
  at(key: string | number): Posted | undefined {
    const plain = `${key}`;
    const escaped = typeof key === 'string' ? this.parts.get(escapeKey(key)) : undefined;
    return escaped ?? (plain.startsWith('~') ? undefined : this.parts.get(plain));
  }

  /** Turns `a=x&a=y` into `a.0=x&a.1=y`. */
  numberValues(dropsBlanks: boolean): void {
    for (const value of this.values.splice(0)) {
      if (dropsBlanks && value === '') continue;
      const item = new Posted();
      item.values.push(value);
      this.parts.set(`${this.parts.size}`, item);
    }
  }

  get text(): string | undefined {
    return this.values.findLast((value) => typeof value === 'string');
  }
}

/** A file control posts this when no file is chosen. Some servers give it a name. */
const isNoFile = (file: File) => !file.size && /^(undefined|blob)?$/.test(file.name);

/** Sorts controls by the parts of their names: `lines.0.qty`, or `lines[0][qty]`. */
export function sortEntries(entries: readonly Entry[], limits: Limits): Posted {
  const root = new Posted();
  let count = 0;
  for (const [name, value] of entries) {
    if (name === STATE_NAME || name === INTENT_NAME || name.startsWith('$ACTION')) continue;
    if (typeof value !== 'string' && isNoFile(value)) continue;
    const marksBlank = name.startsWith(BLANK_PREFIX);
    let posted = root;
    let depth = 0;
    for (const [part] of name.slice(marksBlank ? BLANK_PREFIX.length : 0).matchAll(/[^.[\]]+/g)) {
      enforce(limits, 'depth', ++depth);
      if (!posted.parts.has(part)) {
        enforce(limits, 'fields', ++count);
        posted.parts.set(part, new Posted());
      }
      posted = posted.parts.get(part)!;
    }
    if (typeof value !== 'string') posted.values.push(value);
    else if (marksBlank) posted.blank = value;
    else posted.values.push(withPlainBreaks(value));
    enforce(limits, 'listLength', posted.values.length);
  }
  return root;
}
