import type { Feedback } from '../engine/feedback.js';
import type { Field } from '../model/field.js';
import { rewritesText } from '../model/text.js';
import { isContainer } from '../schema/nodes.js';
import { keepPresses } from './presses.js';
import { reportSilentInput } from './silent-input.js';

interface Blur {
  target: Element;
  currentTarget: Element;
  relatedTarget: Element | null;
}

const RELEASES = ['mouseup', 'dragend', 'keydown', 'contextmenu'];

/** Tells when the user has left a field. An error must not move a button from under a click that has begun. */
export class BlurWatcher {
  /** Fields left since the mouse went down. */
  private held?: Set<Field>;

  constructor(private feedback: Pick<Feedback, 'leave'>) {}

  blur(field: Field, { target, currentTarget, relatedTarget }: Blur): void {
    // A file dialog takes focus from the window, and the user has not left the field.
    if (
      currentTarget.contains(relatedTarget) ||
      (target.ownerDocument.activeElement === target && target.matches('[type=file]'))
    )
      return;
    // Rendering the field again would wipe what was put there without an event.
    if (!isContainer(field.node) && target.matches('input,textarea,select')) reportSilentInput([target]);
    if (this.held) this.held.add(field);
    else this.leave(field);
  }

  private leave(field: Field): void {
    if (!field.isInForm) return;
    field.model.transact({ origin: 'derived' }, (tx) => {
      // With the caret gone, a mask may tidy the text, and repaired data may return to its usual controls.
      const tidies = rewritesText(field) || (isContainer(field.node) && !field.config.inputType);
      if (tidies && (!field.fault || field.text === '')) tx.showText(field, undefined);
      if (field.config.showSuccess) field.model.repaint(field);
      this.feedback.leave(field);
    });
  }

  /** Watches the mouse. Returns what stops that. */
  watch(page: Document): () => void {
    const release = () => {
      const { held } = this;
      this.held = undefined;
      held?.forEach((field) => this.leave(field));
    };
    const hold = ({ target }: Event) => {
      release();
      // A native select's list swallows the release.
      if ((target as Element).tagName !== 'SELECT') this.held = new Set();
    };
    const watching = new AbortController();
    const settings = { capture: true, signal: watching.signal };
    page.addEventListener('mousedown', hold, settings);
    for (const name of RELEASES) page.addEventListener(name, release, settings);
    keepPresses(page, watching.signal);
    return () => watching.abort();
  }
}
