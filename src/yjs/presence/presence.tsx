'use client';
import type { ReactNode } from 'react';
import { findIn } from '../../model/arrangement/plan.js';
import type { Part } from '../../model/arrangement/plan.js';
import type { Field } from '../../model/field.js';
import type { Instance } from '../../react/instance.js';
import { allOf } from '../../util/emitter.js';
import { addTo, deepEqual } from '../../util/objects.js';
import { hostOf } from '../../validation/hosts.js';
import type { Company } from '../../widgets/view.js';
import { fullLabelOf } from '../../words/labels.js';
import { messagesIn } from '../messages.js';
import type { Addresses } from '../sync/addresses.js';
import { Badges } from './badges.js';
import { openSheets, sheetIdOf } from './open-parts.js';
import { peersIn } from './peers.js';
import type { Awareness, Peer, PeerState, Whereabouts } from './peers.js';

/** A peer, and in words where they are. */
export interface Visitor extends Peer {
  place: string;
}

// Arrivals are announced together, and moves never.
const ANNOUNCE_AFTER_MS = 2000;

const isFolded = ({ role, parent }: Field) =>
  role === 'row' && (parent!.config.display === 'summary' || parent!.config.display === 'dialog');

/** Tells the others where this user is, and shows where they are. */
export class Presence implements Company {
  visitors: readonly Visitor[] = [];
  private peers: { state: PeerState; field: Field | undefined }[] = [];
  private badges = new Map<Field, Peer[]>();
  private focused?: Field;
  private told?: Whereabouts;
  private greeted = new Set<string>();
  private greeting?: ReturnType<typeof setTimeout>;

  constructor(
    private instance: Instance,
    private awareness: Awareness,
    private addresses: Addresses,
    private onChange: () => void,
  ) {}

  /** Returns what stops it. */
  start(): () => void {
    const { awareness, instance } = this;
    const { navigation } = instance.engine;
    const watching = new AbortController();
    const options = { capture: true, signal: watching.signal };
    const focus = (target: unknown) => {
      this.focused = this.fieldAround(target);
      this.tell();
    };
    document.addEventListener('focusin', (event) => focus(event.composedPath()[0]), options);
    // Someone who switches to another window is still in their field.
    document.addEventListener(
      'focusout',
      ({ relatedTarget, target }) => !relatedTarget && document.activeElement !== target && focus(undefined),
      options,
    );
    const read = () => this.read(peersIn(awareness));
    awareness.on('change', read);
    // It hears of steps and tabs, and of rows that come and go, but not of typing.
    const stopFollowing = navigation.subscribe(() => {
      this.tell();
      read();
    });
    instance.services.company.current = this;
    focus(document.activeElement);
    read();
    return allOf(stopFollowing, () => {
      watching.abort();
      awareness.off('change', read);
      awareness.setLocalStateField('formwright', null);
      this.read([]);
      clearTimeout(this.greeting);
      instance.services.company.current = undefined;
    });
  }

  badgesAt(field: Field): ReactNode {
    const peers = this.badges.get(field);
    return peers && <Badges peers={peers} />;
  }

  namesOn(layout: Part, sheet: Part, pageIds: readonly string[] = [sheet.id]): string | undefined {
    if (!this.peers.length) return undefined;
    const holds = findIn([sheet], this.instance.engine.navigation);
    const isOwnLayout = !layout.site.owner.closest(({ role }) => role === 'member' || role === 'row');
    const there = this.peers.filter(({ state, field }) =>
      isOwnLayout ? pageIds.some((id) => state.open.includes(sheetIdOf(layout, id))) : field && holds(field),
    );
    return this.namesOf(there.map(({ state }) => state)) || undefined;
  }

  /** Two names, or one and a count. */
  private namesOf(peers: readonly Peer[]): string {
    const { words } = this.instance.engine;
    const { guest, morePeople } = messagesIn(words);
    const names = peers.slice(0, peers.length > 2 ? 1 : 2).map(({ name }) => name || guest);
    if (peers.length > names.length) return `${names[0]} ${morePeople(peers.length - 1)}`;
    return names.join(words.locale.messages.comma);
  }

  /** The ids of a field's elements all begin with the field's own. */
  private fieldAround(target: unknown): Field | undefined {
    const { page, engine } = this.instance;
    const prefix = `${page.prefix}-`;
    for (let at = target instanceof Element ? target : null; at; at = at.parentElement) {
      // A kit's control may have no id around it, but its frame holds the message, which has one.
      const names = [
        at.getAttribute('data-field'),
        at.getAttribute('id'),
        at.querySelector(':scope > [id$="-error"]')?.id,
      ];
      const ids = names.map((name) => (name?.startsWith(prefix) ? parseInt(name.slice(prefix.length)) : NaN));
      const id = ids.find((one) => one >= 0);
      if (id === undefined) continue;
      let found: Field | undefined;
      engine.model.root.walk((field) => {
        if (field.id === id && field.parent) found = field;
      });
      return found;
    }
    return undefined;
  }

  private tell(): void {
    const { focused, addresses } = this;
    const open = openSheets(this.instance.engine).map(({ id }) => id);
    const whereabouts = focused?.isInForm ? { at: addresses.stepsOf(focused), open } : { open };
    if (deepEqual(whereabouts, this.told)) return;
    this.told = whereabouts;
    this.awareness.setLocalStateField('formwright', whereabouts);
  }

  private read(states: readonly PeerState[]): void {
    const { engine } = this.instance;
    const { model, words } = engine;
    const before = this.peers;
    this.peers = states.map((state) => {
      const field = state.at && this.addresses.fieldAt(model.root, state.at);
      return { state, field: field?.parent && hostOf(field) };
    });
    this.visitors = this.peers.map(({ state: { id, name, color, open }, field }) => {
      const titles = openSheets(engine, open).map(({ title }) => title);
      if (field) titles.push(fullLabelOf(field, words));
      return { id, name, color, place: titles.join(words.locale.messages.comma) };
    });
    const isSame =
      before.length === states.length &&
      this.peers.every(
        ({ state, field }, at) => field === before[at]!.field && deepEqual(state, before[at]!.state),
      );
    if (!isSame) this.repaint();
    this.onChange();
  }

  private repaint(): void {
    const { model, navigation } = this.instance.engine;
    const before = this.badges;
    this.badges = new Map();
    for (const { state, field } of this.peers) {
      const { id, name, color } = state;
      const hosts = field?.lineage.filter((at) => at === field || isFolded(at)) ?? [];
      for (const host of hosts) addTo(this.badges, host, { id, name, color });
    }
    for (const field of new Set([...before.keys(), ...this.badges.keys()])) {
      if (!deepEqual(before.get(field), this.badges.get(field))) model.repaint(field);
    }
    model.refresh();
    navigation.refresh();
    this.greeting ??= setTimeout(() => this.greet(), ANNOUNCE_AFTER_MS);
  }

  /** Each name is announced once, however often its connection drops. */
  private greet(): void {
    const { page, engine } = this.instance;
    this.greeting = undefined;
    const arrived = this.visitors.filter(({ name }) => !this.greeted.has(name));
    for (const { name } of arrived) this.greeted.add(name);
    if (arrived.length) page.announce?.(messagesIn(engine.words).joined(this.namesOf(arrived)));
  }
}
