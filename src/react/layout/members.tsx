'use client';
import type { ReactNode } from 'react';
import { layoutOf } from '../../model/arrangement/places.js';
import { fieldAt, isSplit, planOf } from '../../model/arrangement/plan.js';
import type { Part } from '../../model/arrangement/plan.js';
import type { Field } from '../../model/field.js';
import { useCommit, useStore } from '../../widgets/hooks.js';
import type { UiComponents } from '../../widgets/templates/index.js';
import type { View } from '../../widgets/view.js';
import { chunked, FIELDS_PER_CHUNK, rendererOf } from './chunks.js';
import { Section } from './section.js';
import { textIn } from './shared.js';
import { Steps } from './steps.js';
import { Tabs } from './tabs.js';

/** Gives a field the config of another of its places. */
function moveTo(field: Field, place: number): void {
  if (place === (field.place ?? 0)) return;
  field.model.transact({ origin: 'derived' }, (tx) => tx.moveToPlace(field, place));
}

/** A field that is named by its path, or that has config for this place. */
function Placed({ part: { site, path, place }, view }: { part: Part; view: View }): ReactNode {
  const { FieldView } = view;
  const field = useStore(view.navigation, () => fieldAt(site.holder, path!));
  useCommit(() => {
    if (field && place !== undefined) moveTo(field, place);
  }, [field, place]);
  return field && <FieldView key={field.id} field={field} />;
}

type RenderFields = (fields: readonly Field[]) => ReactNode;

function renderParts(
  parts: readonly Part[],
  view: View,
  ui: UiComponents,
  renderFields?: RenderFields,
): ReactNode[] {
  const renderField = rendererOf(view.FieldView);
  const render = (inner: readonly Part[]) => renderParts(inner, view, ui, renderFields);
  return parts.flatMap((part): ReactNode => {
    const { entry, fields, path } = part;
    const key = `:${part.id}`;
    if (fields && renderFields) return renderFields(fields);
    if (fields)
      return fields.length > FIELDS_PER_CHUNK ? chunked(fields, renderField) : fields.map(renderField);
    if (path) return <Placed key={key} part={part} view={view} />;
    if (entry.row) {
      const cells = part.parts.flatMap(
        (cell) => cell.fields?.map((field) => ({ ...cell, id: `${field.id}`, fields: [field] })) ?? cell,
      );
      const columns = cells.map((cell) => ({
        key: cell.id,
        span: cell.entry.span ?? 1,
        children: render([cell]),
      }));
      return <ui.Columns key={key} columns={columns} />;
    }
    if ('content' in entry) {
      return (
        <div key={key} className="fw-content">
          {textIn(entry.content, part, view)}
        </div>
      );
    }
    const Block = entry.tabs ? Tabs : entry.steps ? Steps : Section;
    return <Block key={key} part={part} view={view} ui={ui} render={render} />;
  });
}

/** An object's or tuple's members as a layout arranges them, if any does. */
export function arrange(
  field: Field,
  view: View,
  ui: UiComponents,
  renderFields?: RenderFields,
): ReactNode[] | undefined {
  const { picked } = view;
  if (!layoutOf(field, picked) && !isSplit(field, picked)) return undefined;
  return renderParts(planOf(field, picked), view, ui, renderFields);
}
