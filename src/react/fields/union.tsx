'use client';
import type { ReactNode } from 'react';
import type { ResolvedConfig } from '../../config/types.js';
import { withFallbacks } from '../../i18n/messages.js';
import { isTop } from '../../model/arrangement/places.js';
import type { Field } from '../../model/field.js';
import { holdsForeignValue } from '../../model/presence.js';
import { formatValue, isEditedWhole, PICKERS } from '../../model/text.js';
import { variantConfig, variantTokensOf } from '../../model/variants/naming.js';
import { isContainer } from '../../schema/nodes.js';
import type { UnionNode } from '../../schema/nodes.js';
import { tagOf } from '../../schema/unions.js';
import { humanize, midSentence } from '../../util/humanize.js';
import { readKey } from '../../util/objects.js';
import type { Choice } from '../../widgets/contract.js';
import { intentProps } from '../../widgets/intent.js';
import { joinClasses } from '../../widgets/view.js';
import type { View } from '../../widgets/view.js';
import { itemNameOf, labelOf, plainText, say } from '../../words/labels.js';
import { tagTitleOf, variantNamesOf } from '../../words/variant-names.js';
import { OnFirstStep } from '../layout/first-step.js';
import { renderControl } from './control.js';
import { richContentOf, isDisabled, isReadOnly, labelNodeOf, noteOf, uiFor } from './frame.js';
import { hasLegend } from './group.js';
import { identityOf } from './members.js';
import { pickerConfigOf } from './picker-config.js';

/** The picker takes the label of the tag that it stands in for. */
function pickerLabelOf(field: Field, tag: ResolvedConfig | undefined, view: View): string {
  const union = field.node as UnionNode;
  const { messages } = view.locale;
  if (tag)
    return say(view, plainText(tag.label) ?? tagTitleOf(union) ?? humanize(tagOf(union)!), 'label', field);
  const owner = field.closest(({ role }) => role !== 'variant')!;
  if (owner.role === 'root' && !owner.config.label) return messages.type;
  // A row's name changes with its position, which must render nothing inside it.
  const name =
    owner.role === 'row' && !owner.partner ? itemNameOf(owner.parent!, view) : labelOf(owner, view);
  return view.sparse
    ? withFallbacks(messages).writeAs(midSentence(name, view.locale.code))
    : messages.typeOf(name);
}

/** A variant picker, and the chosen variant. */
export function renderUnion(field: Field, view: View): ReactNode {
  const { FieldView } = view;
  const union = field.node as UnionNode;
  const ui = uiFor(field, view);
  const [variant] = field.children;
  const tokens = variantTokensOf(union);
  const { tag, variants } = pickerConfigOf(field);
  const choices = variantNamesOf(field, view).flatMap((label, index): Choice | [] => {
    const { when, disabled } = index === variant?.key ? ({} as ResolvedConfig) : variants[index]!;
    if (when === false) return [];
    const { description } = variantConfig(field.layers.merged, union, index) ?? {};
    return {
      value: index,
      token: tokens[index]!,
      label,
      disabled,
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

  const { config } = field;
  const label = pickerLabelOf(field, tag, view);
  // The tag's state is the picker's alone, where the union's own reaches the variant's fields too.
  const pickerView =
    tag?.disabled || tag?.readOnly
      ? { ...view, disabled: view.disabled || tag.disabled, readOnly: view.readOnly || tag.readOnly }
      : view;
  const isCompact = view.sparse && !tag && !config.inputType;
  // Where the tag has a note too, the union's own goes to the group.
  const groupNote = (kind: 'description' | 'help') => {
    const content = tag?.[kind] && richContentOf(config[kind], kind, field, view);
    return content ? <ui.Help kind={kind}>{content}</ui.Help> : undefined;
  };
  const picker = renderControl(field, pickerView, {
    title: (typeof tag?.label === 'object' && richContentOf(tag.label, 'label', field, view)) || label,
    inputType: (PICKERS.has(tag?.inputType ?? '') ? tag!.inputType : config.inputType) ?? 'select',
    config: {
      ...config,
      hideLabel: isCompact || (tag?.hideLabel ?? config.hideLabel),
      description: isCompact ? undefined : tag?.description || config.description,
      help: tag?.help || config.help,
    },
    choices,
    value: unmatched ? -2 : variant?.key,
    onChange: (index) => index !== -2 && view.edit((tx) => tx.chooseVariant(field, (index ?? -1) as number)),
  });
  const choosing = (
    <>
      {picker}
      {view.posts && !isDisabled(field, pickerView) && !isReadOnly(field, pickerView) && (
        <div className="fw-buttons">
          <ui.Button variant="secondary" {...intentProps(view, () => ['refresh'])}>
            {view.locale.messages.applyChoice(midSentence(label, view.locale.code))}
          </ui.Button>
        </div>
      )}
    </>
  );
  const title = hasLegend(field) && (
    <ui.Title as="legend" hidden={field.config.hideLabel}>
      {labelNodeOf(field, view)}
    </ui.Title>
  );
  return (
    <ui.Object
      {...identityOf(field, view)}
      rootProps={{
        className: joinClasses(
          !union.variants.some(isContainer) && 'fw-choice-of-types',
          isCompact && 'fw-compact-union',
          isCompact && (!variant || !isContainer(variant.node) || isEditedWhole(variant)) && 'fw-holds-plain',
          field.config.className,
        ),
      }}
      title={title}
      description={isCompact ? noteOf('description', field, view, ui) : groupNote('description')}
      help={groupNote('help')}
      error={undefined}
      errors={[]}
      status={undefined}
      required={false}
      disabled={isDisabled(field, view)}
      indent={!!field.config.indent}
    >
      {isTop(field) ? <OnFirstStep field={field}>{choosing}</OnFirstStep> : choosing}
      {variant && <FieldView key={variant.id} field={variant} />}
    </ui.Object>
  );
}
