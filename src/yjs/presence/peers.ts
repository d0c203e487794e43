// What peers say about themselves. Each writes its own state, so nothing in one is taken on trust.
import { MAX_DEPTH, readKey } from '../../util/objects.js';

/** The part of y-protocols' `Awareness` that is used. */
export interface Awareness {
  readonly clientID: number;
  getStates(): Map<number, unknown>;
  setLocalStateField(field: string, value: unknown): void;
  on(event: 'change', listener: () => void): unknown;
  off(event: 'change', listener: () => void): unknown;
}

/** Someone else who has the record open. */
export interface Peer {
  /** Their Yjs client id. */
  readonly id: number;
  /** As they give it, cut to 60 characters. Empty if they give none. */
  readonly name: string;
  /** A hex colour: their own, or else one that nobody else here has been given. */
  readonly color: string;
}

/** Where someone is. */
export interface Whereabouts {
  /** The address of the field that has focus. */
  at?: string[];
  /** The ids of the open steps and tabs, outermost first. */
  open: string[];
}

export interface PeerState extends Peer, Whereabouts {}

const MAX_NAME = 60;
const COLORS = ['#c2410c', '#0f766e', '#7e22ce', '#1d4ed8', '#be185d', '#4d7c0f', '#a16207', '#0e7490'];
// Anything else that CSS takes for a colour could be invisible, or fetch an image.
const HEX_COLOR = /^#([\da-f]{3}){1,2}$/i;
// These would reorder or break the text around a name.
const CONTROLS = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

function textsFrom(given: unknown): string[] | undefined {
  const fits =
    Array.isArray(given) && given.length < MAX_DEPTH && given.every((one) => typeof one === 'string');
  return fits ? given : undefined;
}

function nameFrom(given: unknown): string {
  if (typeof given !== 'string') return '';
  const name = given
    .slice(0, 4 * MAX_NAME)
    .replace(CONTROLS, ' ')
    .trim();
  return Array.from(name).slice(0, MAX_NAME).join('');
}

/** The other people, in an order that is the same for all. A server has a state too, but an empty one. */
export function peersIn(awareness: Awareness): PeerState[] {
  const present = [...awareness.getStates()]
    .map(([id, state]) => ({ id, user: readKey(state, 'user'), place: readKey(state, 'formwright') }))
    .filter(({ user, place }) => user || place)
    .sort((a, b) => a.id - b.id);
  let unused: string[] = [];
  const peers = present.map(({ id, user, place }): PeerState => {
    const given = readKey(user, 'color');
    if (!unused.length) unused = [...COLORS];
    const preferred = COLORS[id % COLORS.length]!;
    const [fallback] = unused.splice(Math.max(unused.indexOf(preferred), 0), 1);
    return {
      id,
      name: nameFrom(readKey(user, 'name')),
      color: typeof given === 'string' && HEX_COLOR.test(given) ? given : fallback!,
      at: textsFrom(readKey(place, 'at')),
      open: textsFrom(readKey(place, 'open')) ?? [],
    };
  });
  return peers.filter(({ id }) => id !== awareness.clientID);
}
