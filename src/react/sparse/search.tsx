'use client';
import { useId } from 'react';
import type { ReactNode } from 'react';
import { withFallbacks } from '../../i18n/messages.js';
import type { Field } from '../../model/field.js';
import { hasContent } from '../../model/presence.js';
import type { Transaction } from '../../model/transaction.js';
import { useView } from '../../widgets/view.js';
import type { View } from '../../widgets/view.js';
import { isDisabled, isReadOnly } from '../fields/frame.js';
import { catalogueOf } from './catalogue.js';
import type { Entry, Step } from './catalogue.js';
import { Finder } from './finder.js';
import { addSetting, isFilledIn, isSetting } from './settings.js';

const isMissing = (field: Field) => field.role === 'member' && isSetting(field) && !isFilledIn(field);

/** It stops at a union whose value another variant would replace: that is for the user to choose. */
function takeStep(tx: Transaction, field: Field, step: Step): Field | undefined {
  if ('row' in step) return field.children[0] ?? tx.insertRow(field);
  if ('variant' in step) {
    if (field.children[0]?.key === step.variant) return field.children[0];
    if (hasContent(field)) return undefined;
    tx.chooseVariant(field, step.variant);
    return field.children[0];
  }
  if (field.closed || isMissing(field)) tx.setPresent(field, true);
  return field.drafts?.get(step.member);
}

/** Adds a setting with whatever has to hold it, and gives the field to go to. */
function reach(tx: Transaction, { field, steps }: Entry): [target: Field, isNew: boolean] {
  for (const holder of field.lineage.slice(1).reverse()) {
    if (holder.node.kind === 'object' && isMissing(holder)) tx.setPresent(holder, true);
  }
  let reached = field;
  for (const step of steps) {
    const next = takeStep(tx, reached, step);
    if (!next) return [reached, false];
    reached = next;
  }
  const isNew = isMissing(reached);
  if (isNew) addSetting(tx, reached);
  return [reached, isNew];
}

const isLocked = (field: Field, view: View) => isReadOnly(field, view) || isDisabled(field, view);

/** One box that finds any setting, adds it if need be, and goes there. */
export function SettingSearch(): ReactNode {
  const view = useView();
  const id = useId();
  const { searchSettings } = withFallbacks(view.locale.messages);
  const list = () =>
    catalogueOf(view.model.root, view)
      .filter(
        ({ field, steps }) => !isLocked(field, view) || (!steps.length && !field.lineage.some(isMissing)),
      )
      .map((entry) => ({
        label: entry.trail.join(' › '),
        names: [entry.trail.at(-1)!, entry.key],
        depth: entry.trail.length,
        description: entry.description,
        choose: () => view.page.focus(...view.edit((tx) => reach(tx, entry))),
      }));
  return (
    <div className="fw-setting-search">
      <Finder id={id} label={searchSettings} placeholder={searchSettings} list={list} />
    </div>
  );
}
