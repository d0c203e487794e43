import { followers } from '../model/dynamic/dependencies.js';
import type { Field } from '../model/field.js';
import { Model } from '../model/model.js';
import type { ModelOptions } from '../model/model.js';
import { listOf } from '../model/saving/packing.js';
import { INTENT_NAME, STATE_NAME } from '../model/saving/post-names.js';
import { checksumOf } from '../model/saving/post.js';
import type { Intent, PostedState } from '../model/saving/post.js';
import { restoreSnapshot } from '../model/saving/restore.js';
import { withSharedText } from '../model/saving/shared-text.js';
import { isSnapshot } from '../model/saving/snapshot.js';
import { addTo, isObject } from '../util/objects.js';
import type { Entry } from './body.js';
import { prepareIntent } from './intents.js';
import { parseJson } from './json.js';
import { enforce, Refusal } from './limits.js';
import type { Limits } from './limits.js';
import { Overlay } from './overlay.js';
import { sortEntries } from './posted.js';

// A snapshot takes this many levels of JSON for each level of the form.
const STATE_SLACK = 4;
// It may hold a text as what was loaded, as the value and as what was typed.
const COPIES_OF_TEXT = 3;

/** The runtime's own name for a language or zone, so that no sender can fill the caches with spellings. */
function recognised(resolve: () => string, fallback: string | undefined): string {
  try {
    return resolve();
  } catch {
    return fallback ?? 'en';
  }
}

function stateFrom(
  text: string | undefined,
  entries: readonly Entry[],
  options: ModelOptions,
  limits: Limits,
): PostedState | undefined {
  if (!text) return undefined;
  const written = parseJson(text, limits, `the "${STATE_NAME}" field`, STATE_SLACK);
  let size = 0;
  const state = withSharedText(written, entries, (shared) => {
    if (shared === undefined)
      throw new Refusal('malformed', `the "${STATE_NAME}" field names a control that is missing`);
    size += shared.length;
    enforce(limits, 'bodySize', size / COPIES_OF_TEXT);
  });
  if (!isSnapshot(state)) {
    const why =
      isObject(state) && state.version !== 1 ? 'comes from another version of the form' : 'is damaged';
    throw new Refusal('malformed', `the "${STATE_NAME}" field ${why}`);
  }
  const { language, timeZone } = state;
  const languageOf = () =>
    language === 'en' ? 'en' : new Intl.NumberFormat(language).resolvedOptions().locale.replace(/-u-.*/, '');
  const zoneOf = () =>
    timeZone === 'UTC' ? 'UTC' : new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  return {
    ...state,
    language: recognised(languageOf, options.language),
    timeZone: recognised(zoneOf, options.timeZone),
  };
}

/** Gives the fields that the form was hiding. */
function restore(model: Model, state: PostedState, entries: readonly Entry[]): Field[] {
  const files = new Map<unknown, File[]>();
  for (const [name, value] of entries) {
    if (typeof value !== 'string') addTo(files, name, value);
  }
  const inactive: Field[] = [];
  restoreSnapshot(model, state, {
    findFile(reference) {
      const [name, index] = listOf(reference as unknown[]);
      return typeof index === 'number' ? files.get(name)?.[index] : undefined;
    },
    onInactive: (field) => inactive.push(field),
  });
  // Where the server was not given the condition, the form's word stands. Anyone may leave a field out.
  model.transact({ origin: 'load' }, (tx) => {
    for (const field of inactive) if (field.parent && !followers.has(field)) tx.leaveOut(field);
  });
  return inactive;
}

export interface PostedForm {
  model: Model;
  position: unknown[];
  /** The button that was pressed, unless it submits. */
  intent?: Intent;
}

/** Brings a model to where the form that posted was. */
export function readForm(entries: readonly Entry[], options: ModelOptions, limits: Limits): PostedForm {
  const textNamed = (wanted: string) =>
    entries.findLast(([name, value]) => name === wanted && typeof value === 'string')?.[1] as
      string | undefined;
  const state = stateFrom(textNamed(STATE_NAME), entries, options, limits);
  const pressed = textNamed(INTENT_NAME);
  const intent = pressed
    ? (listOf(parseJson(pressed, limits, `the "${INTENT_NAME}" field`) as unknown[]) as Intent)
    : undefined;
  const posted = state?.sum === checksumOf(entries) ? undefined : sortEntries(entries, limits);

  const { language, timeZone } = state ?? options;
  const model = new Model(
    { ...options, language, timeZone, secrets: new Set(listOf(state?.secrets)) },
    undefined,
  );
  const hidden = new Set(state && restore(model, state, entries));
  const carryOut = intent && prepareIntent(model.root, intent);
  if (posted)
    model.transact({ origin: 'user' }, (tx) =>
      new Overlay(tx, limits, !!state, hidden).apply(model.root, posted),
    );
  if (carryOut) model.transact({ origin: 'user' }, carryOut);
  return { model, intent, position: [...listOf(state?.position)] };
}
