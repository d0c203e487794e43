const PRESSABLE = 'button,a[href],label,summary,input,textarea,[role=option],[role=tab]';

interface Press {
  control: HTMLElement;
  /** Where the control was when the press began. */
  box: DOMRect;
}

/** Each form on a page hears every press, and only one may complete it. */
const claimed = new WeakSet<Event>();

const targetOf = (event: Event) => event.composedPath()[0] as Element;

/** Whether the control has moved from under a pointer that is still where the control was. */
function hasSlipped({ control, box }: Press, release: MouseEvent): boolean {
  if (!control.isConnected || control.contains(targetOf(release))) return false;
  const { clientX: x, clientY: y } = release;
  const now = control.getBoundingClientRect();
  const hasMoved = now.top !== box.top || now.left !== box.left;
  return hasMoved && x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

/**
 * Has a press land on what it began on. Leaving a box may add a tag or an error and so shift the page, and a browser
 * then clicks whatever holds both ends of the press. A tap sends the same mouse events.
 */
export function keepPresses(page: Document, signal: AbortSignal): void {
  let press: Press | undefined;
  let owed: HTMLElement | undefined;
  const complete = () => {
    const control = owed;
    owed = undefined;
    control?.click();
  };
  const begin = (event: MouseEvent) => {
    const control =
      event.button === 0 && !claimed.has(event) && targetOf(event).closest?.<HTMLElement>(PRESSABLE);
    claimed.add(event);
    press = control ? { control, box: control.getBoundingClientRect() } : undefined;
  };
  const end = (event: MouseEvent) => {
    if (press && hasSlipped(press, event)) {
      owed = press.control;
      // No click follows a release over a disabled control.
      setTimeout(complete);
    }
    press = undefined;
  };
  const redirect = (event: MouseEvent) => {
    if (!owed) return;
    event.preventDefault();
    event.stopPropagation();
    complete();
  };
  const settings = { capture: true, signal };
  page.addEventListener('mousedown', begin, settings);
  // A disabled control gets no `mouseup`.
  page.addEventListener('pointerup', (event) => event.pointerType === 'mouse' && end(event), settings);
  page.addEventListener('mouseup', end, settings);
  page.addEventListener('click', redirect, settings);
}
