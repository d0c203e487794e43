'use client';
import type { CSSProperties, ReactNode } from 'react';
import { useView } from '../../widgets/view.js';
import { messagesIn } from '../messages.js';
import type { Peer } from './peers.js';

const MAX_BADGES = 2;

export const colorOf = ({ color }: Peer): CSSProperties => ({ '--_peer': color }) as CSSProperties;

/** The names at a field. A screen reader finds the same in the list of people, when it asks. */
export function Badges({ peers }: { peers: readonly Peer[] }): ReactNode {
  const { guest, morePeople } = messagesIn(useView());
  return (
    <span className="fw-presence" aria-hidden>
      {peers.slice(0, MAX_BADGES).map((peer) => (
        <bdi key={peer.id} className="fw-peer" style={colorOf(peer)}>
          {peer.name || guest}
        </bdi>
      ))}
      {peers.length > MAX_BADGES && <span className="fw-peer">{morePeople(peers.length - MAX_BADGES)}</span>}
    </span>
  );
}
