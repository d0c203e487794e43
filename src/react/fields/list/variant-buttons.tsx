'use client';
import type { ReactNode } from 'react';
import { layersFor } from '../../../config/merge.js';
import type { Field } from '../../../model/field.js';
import { nameOf } from '../../../model/names.js';
import { hasRows } from '../../../schema/nodes.js';
import { midSentence } from '../../../util/humanize.js';
import { intentProps } from '../../../widgets/intent.js';
import type { UiComponents } from '../../../widgets/templates/index.js';
import type { View } from '../../../widgets/view.js';
import { variantNamesOf } from '../../../words/variant-names.js';
import { pickerConfigOf } from '../picker-config.js';
import { act } from './actions.js';

/** An Add button for each variant that a new row may have, if the list asks for that and its rows are unions. */
export function variantButtons(list: Field, view: View, ui: UiComponents, canAdd: boolean): ReactNode {
  const { model, layers } = list;
  const node = list.config.addByVariant && hasRows(list.node) && list.node.item();
  if (!node || node.kind !== 'union') return undefined;
  const place = {
    node,
    model,
    layers: layersFor(node, layers.under?.item, layers.over?.item, model.options),
  };
  const { variants } = pickerConfigOf(list, place);
  const first = variants.findIndex(({ when, disabled }) => when !== false && !disabled);
  return variantNamesOf(list, view, place).map(
    (name, index) =>
      variants[index]!.when !== false && (
        <ui.Button
          key={index}
          id={index === first ? `${view.page.idOf(list)}-add` : undefined}
          type="button"
          variant={view.sparse ? 'quiet' : 'secondary'}
          disabled={!canAdd || variants[index]!.disabled}
          {...intentProps(view, () => ['add', nameOf(list), index])}
          onClick={() => act('add', list, undefined, view, index)}
        >
          {view.locale.messages.add(midSentence(name, view.locale.code))}
        </ui.Button>
      ),
  );
}
