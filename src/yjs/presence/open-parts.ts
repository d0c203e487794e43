// The steps and tabs of a form's own layout that someone has open.
import type { Engine } from '../../engine/engine.js';
import { layoutOf, objectIn } from '../../model/arrangement/places.js';
import { planOf, showsAnything } from '../../model/arrangement/plan.js';
import type { Part } from '../../model/arrangement/plan.js';
import { pageTitleOf } from '../../react/layout/step-titles.js';
import { titleOf } from '../../react/layout/shared.js';

/** One of the steps or tabs that a part of a layout switches between. */
interface Sheet {
  id: string;
  title: string;
  parts: readonly Part[];
}

function sheetsOf(part: Part, { navigation, words }: Engine): [all: Sheet[], openId: string | undefined] {
  if (part.entry.steps) {
    const { pages, index } = navigation.stateOf(part);
    return [
      pages.map((page) => ({ ...page, title: pageTitleOf(page, words, navigation) })),
      pages[index]?.id,
    ];
  }
  const tabs = part.parts.filter((tab) => showsAnything([tab], navigation));
  const open = tabs.find(({ id }) => id === navigation.position.get(part)) ?? tabs[0];
  return [tabs.map((tab) => ({ ...tab, title: titleOf(tab, words) })), open?.id];
}

/** Names a step or a tab in a way that every peer does. */
export const sheetIdOf = (part: Part, id: string): string => JSON.stringify([part.id, id]);

/** Those that are open in this form or, given a peer's ids, in theirs. The outermost comes first. */
export function openSheets(form: Engine, theirs?: readonly string[]): Omit<Sheet, 'parts'>[] {
  const among = (parts: readonly Part[]): Omit<Sheet, 'parts'>[] =>
    parts.flatMap((part) => {
      if (!part.entry.steps && !part.entry.tabs) return among(part.parts);
      const [sheets, openId] = sheetsOf(part, form);
      const sheet = sheets.find(({ id }) => (theirs ? theirs.includes(sheetIdOf(part, id)) : id === openId));
      return sheet ? [{ id: sheetIdOf(part, sheet.id), title: sheet.title }, ...among(sheet.parts)] : [];
    });
  const owner = objectIn(form.model.root);
  return layoutOf(owner) ? among(planOf(owner)) : [];
}
