'use client';
import type { ReactNode } from 'react';
import { isContainer } from '../schema/nodes.js';
import type { FieldNode, UnionNode } from '../schema/nodes.js';
import { tagOf } from '../schema/unions.js';
import { tagTitleOf } from '../validation/variant-names.js';
import { humanize, midSentence } from '../util/humanize.js';
import { readKey } from '../util/objects.js';
import { itemNameOf, labelOf, say } from '../validation/labels.js';
import { variantNamesOf } from '../validation/variant-names.js';
import { variantTokensOf } from '../values/variants/naming.js';
import { variantConfig } from '../values/variants/naming.js';
import { chooseVariant } from '../values/variants/choose.js';
import type { Field } from '../values/field.js';
import { holdsForeignValue } from '../values/presence.js';
import { formatValue } from '../values/text/text.js';
import type { Choice } from '../widgets/contract.js';
import { intentProps } from '../widgets/intent.js';
import { joinClasses } from '../widgets/view.js';
import type { View } from '../widgets/view.js';
import { renderControl } from './control.js';
import { isDisabled, isReadOnly, labelNodeOf, uiFor } from './frame.js';
import { hasLegend } from './group.js';

const tagIn = (variant: FieldNode, key: string): FieldNode | undefined =>
  variant.kind === 'union'
    ? tagIn(variant.variants[0]!, key)
    : variant.kind === 'object'
      ? variant.fields().get(key)
      : undefined;

/** The picker stands in for a tag that is one literal in each variant, and so takes its label. */
function pickerLabelOf(field: Field, view: View): string {
  const union = field.node as UnionNode;
  const { messages } = view.locale;
  const key = tagOf(union);
  if (key !== undefined && union.variants.every((variant) => tagIn(variant, key)?.kind === 'literal')) {
    const { label } = (readKey(field.config.fields, key) ?? {}) as { label?: unknown };
    return say(
      view,
      typeof label === 'string' ? label : (tagTitleOf(union) ?? humanize(key)),
      'label',
      field,
    );
  }
  const owner = field.closest(({ role }) => role !== 'variant')!;
  if (owner.role === 'root' && !owner.config.label) return messages.type;
  // A row's name changes with its position, which must render nothing inside it.
  return messages.typeOf(
    owner.role === 'row' && !owner.partner ? itemNameOf(owner.parent!, view) : labelOf(owner, view),
  );
}

/** A variant picker, and the chosen variant. */
export function renderUnion(field: Field, view: View): ReactNode {
  const { store, FieldView } = view;
  const union = field.node as UnionNode;
  const ui = uiFor(field, view);
  const [variant] = field.children;
  const tokens = variantTokensOf(union);
  const choices = variantNamesOf(field, view).map((label, index): Choice => {
    const { description } = variantConfig(field.layers.merged, union, index) ?? {};
    return {
      value: index,
      token: tokens[index]!,
      label,
      description: typeof description === 'string' ? description : undefined,
    };
  });
  const unmatched = holdsForeignValue(field);
  if (unmatched) {
    const key = tagOf(union);
    const shown = (key === undefined ? undefined : readKey(field.value, key)) ?? field.value;
    choices.push({
      value: -2,
      token: '~kept',
      label: formatValue(field, shown).slice(0, 80),
      disabled: true,
    });
  }

  const picker = renderControl(field, view, {
    title: pickerLabelOf(field, view),
    inputType: field.config.inputType ?? 'select',
    choices,
    value: unmatched ? -2 : variant?.key,
    onChange: (index) => index !== -2 && store.change(() => chooseVariant(field, (index ?? -1) as number)),
  });
  const title = hasLegend(field) && (
    <ui.Title as="legend" hidden={field.config.hideLabel}>
      {labelNodeOf(field, view)}
    </ui.Title>
  );
  return (
    <ui.Object
      rootProps={{
        className: joinClasses(
          !union.variants.some(isContainer) && 'fw-choice-of-types',
          field.config.className,
        ),
      }}
      title={title}
      description={undefined}
      help={undefined}
      error={undefined}
      errors={[]}
      status={undefined}
      required={false}
      disabled={isDisabled(field, view)}
      indent={!!field.config.indent}
    >
      {picker}
      {view.posts && !isDisabled(field, view) && !isReadOnly(field, view) && (
        <div className="fw-buttons">
          <ui.Button variant="secondary" {...intentProps(view, () => ['refresh'])}>
            {view.locale.messages.applyChoice(midSentence(pickerLabelOf(field, view), view.locale.code))}
          </ui.Button>
        </div>
      )}
      {variant && <FieldView key={variant.id} field={variant} />}
    </ui.Object>
  );
}
