import type { Entries } from '../../config/layout-types.js';
import type { Reader } from '../dynamic/dependencies.js';
import type { Field } from '../field.js';
import { toPath } from '../paths.js';
import { branchAt, entriesIn, isOpenFor, layoutOf, objectIn, placerOf } from './places.js';
import { isSplit, partsOf, planOf, rowSitesOf, showsAnything, shownIn } from './plan.js';
import type { Part } from './plan.js';

/** What shows between two presses of Next. */
export interface StepPage {
  id: string;
  /** The chapters around it, and last its own step. */
  trail: Part[];
  parts: Part[];
  /** In a repeated step, whose page it is. */
  row?: Field;
  skipped: boolean;
}

export const stepOf = (page: StepPage): Part => page.trail.at(-1)!;

/** Knows a row's page by the row, where `id` knows it by its position. */
export const lastingIdOf = (page: StepPage): string =>
  page.row ? `${stepOf(page).id}/${page.row.rowId}` : page.id;

/** The steps that make up the form as a whole. */
export function mainStepsOf(root: Field, top?: Entries): Part | undefined {
  const owner = objectIn(root);
  return layoutOf(owner, top) && planOf(owner, top).find(({ entry }) => entry.steps);
}

/** Every page of a `steps` entry, skipped or not. */
export function pagesOf(steps: Part, reader: Reader): StepPage[] {
  const { owner } = steps.site;
  const pages: StepPage[] = [];
  const ids = new Set<string>();
  const add = (page: StepPage) => {
    for (let count = 2, { id } = page; ids.has(page.id); count++) page.id = `${id}-${count}`;
    ids.add(page.id);
    pages.push(page);
  };
  const visit = (step: Part, around: Part[], skippedAbove: boolean) => {
    const { entry, site, id, parts } = step;
    const trail = [...around, step];
    const skipped = skippedAbove || !isOpenFor(entry, owner, reader);
    if (entry.steps) return parts.forEach((inner) => visit(inner, trail, skipped));
    if (!entry.each) return add({ id, trail, parts, skipped });
    if (branchAt(site.branch, entry.each).places[0]!.entry === entry) {
      add({ id, trail, skipped, parts: [{ site, entry: {}, id, path: toPath(entry.each), parts }] });
    }
    for (const [row, rowSite] of rowSitesOf(step)) {
      add({
        id: `${id}/${row.index + 1}`,
        trail,
        row,
        parts: partsOf(entriesIn(entry), rowSite),
        skipped: skipped || !row.active || !isOpenFor(entry, owner, reader, row),
      });
    }
  };
  for (const step of steps.parts) visit(step, [], false);

  const open = pages.filter(({ skipped }) => !skipped);
  const last = open.findLast((page) => !page.row && !stepOf(page).entry.review) ?? open.at(-1);
  if (steps.unnamed && last) last.parts = [...last.parts, steps.unnamed];
  for (const page of open) {
    const { review, fields } = stepOf(page).entry;
    // A step whose questions are all hidden has nothing to ask.
    page.skipped = !review && !!fields?.length && !showsAnything(page.parts, reader);
  }
  return pages;
}

/** The page of that id. One that is skipped gives way to the next, and one that is gone to the first of its step. */
export function pageNamed(pages: readonly StepPage[], id: unknown): StepPage | undefined {
  let at = pages.findIndex((page) => page.id === id);
  if (at < 0) at = pages.findIndex((page) => String(id).startsWith(`${stepOf(page).id}/`));
  return pages.find((page, index) => index >= at && !page.skipped) ?? pages.findLast((page) => !page.skipped);
}

/** What Next checks: fields with all inside them, and the `frames` of those that continue on other pages. */
export function checkedOn(page: StepPage, reader: Reader): { fields: Field[]; frames: Field[] } {
  const { owner, top } = stepOf(page).site;
  const fields: Field[] = [];
  const frames: Field[] = [];
  const take = (field: Field) => {
    if (!isSplit(field, top)) {
      fields.push(field);
      return;
    }
    frames.push(field);
    field.eachChild((child) => {
      if (placerOf(child, top) !== owner) take(child);
    });
  };
  for (const field of shownIn(page.parts, reader)) if (field) take(field);
  return { fields, frames };
}
