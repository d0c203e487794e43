/** The boxes whose typed text the form writes anew, as a mask does. A browser cannot undo past such text. */
export const rewrittenBoxes = new WeakSet<EventTarget>();
