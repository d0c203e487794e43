import type { FormStore } from '../store/form-store.js';
import { STATE_NAME } from '../values/saving/post-names.js';
import { servedForms } from './features/served.js';

const controlsOf = (form: HTMLFormElement) => [
  ...form.querySelectorAll<HTMLInputElement>('input:not([type=hidden],[type=submit]),textarea,select'),
];

/** What a hidden field says that its form was loaded with. Only the zone differs between server and browser. */
const recordIn = (state: string | undefined) => state?.slice(state.indexOf('"root"'));

function copy(from: HTMLInputElement, to: HTMLInputElement): void {
  if (/checkbox|radio/.test(from.type)) {
    if (from.checked !== to.checked && (from.checked || from.type === 'checkbox')) to.click();
    return;
  }
  if (from instanceof HTMLSelectElement) {
    const [was, is] = [from, to].map((select) => [...(select as unknown as HTMLSelectElement).options]);
    if (was!.every((option, index) => option.selected === is![index]?.selected)) return;
    is!.forEach((option, index) => (option.selected = !!was![index]?.selected));
  } else if (from.files?.length) {
    to.files = from.files;
  } else {
    if (from.value === from.defaultValue) return;
    // React ignores an event after a write through the element's own setter.
    Reflect.set(Object.getPrototypeOf(to) as object, 'value', from.value, to);
  }
  for (const name of ['input', 'change']) to.dispatchEvent(new Event(name, { bubbles: true }));
}

/**
 * React throws a server's markup away if a parent renders while hydration waits. This carries what was typed there
 * into the form that has taken its place.
 */
export function rescueTyping(form: HTMLFormElement, store: FormStore): void {
  if (servedForms.delete(form)) return;
  for (const served of servedForms) {
    const state = served.querySelector<HTMLInputElement>(`[name="${STATE_NAME}"]`)?.defaultValue;
    if (served.isConnected || !state || recordIn(state) !== recordIn(store.posting!.stateText(false)))
      continue;
    const controls = controlsOf(form);
    const twinOf = ({ name, type, value }: HTMLInputElement) =>
      controls.find(
        (one) =>
          name &&
          one.name === name &&
          one.type === type &&
          (!/checkbox|radio/.test(type) || one.value === value),
      );
    const pairs = controlsOf(served).map((control) => [control, twinOf(control)] as const);
    // Two blank forms have the same state, but not the same controls.
    if (pairs.filter(([, twin]) => twin).length * 2 <= pairs.length) continue;
    servedForms.delete(served);
    for (const [control, twin] of pairs) if (twin) copy(control, twin);
    return;
  }
}
