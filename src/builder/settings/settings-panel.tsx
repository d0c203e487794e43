'use client';
import { useMemo, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import type { ChangeDetails } from '../../engine/options.js';
import { fromJSONSchema } from '../../json-schema/from-json-schema.js';
import type { Props } from '../../react/props.js';
import { deepEqual, readKey } from '../../util/objects.js';
import { nameOf } from '../actions.js';
import { useBuilder } from '../context.js';
import { find, idOf } from '../edits/questions.js';
import type { Doc } from '../edits/questions.js';
import type { Item } from '../edits/structure.js';
import { canDetach, detach } from '../edits/wording.js';
import { Guard } from '../guard.js';
import { PanelForm } from '../panel-form.js';
import { pagesOf } from './pages.js';
import { fits } from './setting.js';
import type { Line, Page, Setting } from './setting.js';

/** What was entered, which shows for as long as the setting still reads as it did just afterwards. */
type Drafts = ReadonlyMap<string, { input: unknown; read: unknown }>;

const NO_SUBMIT = { hideSubmit: true };

const settingsIn = (pages: Page[]) =>
  pages.flatMap(({ lines }) => lines.flat()).filter((line): line is Setting => typeof line === 'object');

function entriesOf(line: Line): unknown[] {
  if (!line) return [];
  if (typeof line === 'string') return [{ content: line }];
  return [Array.isArray(line) ? { row: line.map(({ name }) => name) } : line.name];
}

function formOf(pages: Page[]) {
  const settings = settingsIn(pages);
  const tabs = pages.map(({ title, lines }) => ({ title, fields: lines.flatMap(entriesOf) }));
  return {
    schema: {
      type: 'object',
      properties: Object.fromEntries(settings.map(({ name, schema }) => [name, schema])),
      required: settings.filter(({ required }) => required).map(({ name }) => name),
    },
    fieldConfig: Object.fromEntries(settings.map(({ name, config }) => [name, config])),
    layout: tabs.length > 1 ? [{ tabs }] : tabs[0]!.fields,
  };
}

const isValid = ({ schema, required }: Setting, value: unknown) =>
  value === undefined ? !required : fits(schema, value);

function SettingsForm({ doc, item }: { doc: Doc; item: Item }): ReactNode {
  const builder = useBuilder();
  const { session } = builder;
  const [drafts, setDrafts] = useState<Drafts>(new Map());
  const pages = pagesOf(builder, doc, item);
  const form = formOf(pages);
  const signature = JSON.stringify(form);
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- A keystroke rarely changes what the form asks.
  const props = useMemo(() => ({ ...form, schema: fromJSONSchema(form.schema) }) as Props, [signature]);

  const values = settingsIn(pages).map(({ name, value }) => {
    const draft = drafts.get(name);
    return [name, draft && deepEqual(draft.read, value) ? draft.input : value];
  });
  const current = (name: string) =>
    settingsIn(pagesOf(builder, session.state.doc, session.state.selected)).find((one) => one.name === name);

  const onChange = (all: unknown, { paths }: ChangeDetails) => {
    for (const name of new Set(paths.map(([first]) => String(first)))) {
      const setting = current(name);
      const input = readKey(all, name);
      const next = setting && isValid(setting, input) ? setting.write(input as never) : undefined;
      const isTyped = typeof input !== 'boolean' && !setting?.schema.oneOf;
      if (next && !deepEqual(next, session.state.doc)) {
        const text = setting!.remarkOn?.(next);
        session.edit(next, {
          run: isTyped ? name : undefined,
          notice: text ? { text, shown: true } : undefined,
        });
      }
      const draft = { input, read: current(name)?.value };
      setDrafts((before) => new Map(before).set(name, draft));
    }
  };
  return (
    <PanelForm
      {...props}
      rootConfig={NO_SUBMIT}
      mode="onChange"
      values={Object.fromEntries(values)}
      onChange={onChange}
    />
  );
}

export function SettingsPanel({ doc, item }: { doc: Doc; item: Item }): ReactNode {
  const builder = useBuilder();
  const { m, session } = builder;
  const question = item.at ? undefined : find(doc, item.trail);
  const identity =
    question?.key === undefined
      ? JSON.stringify(item)
      : session.identityOf(idOf(question.parent!.trail), question.key);
  const leave = () => session.update({ pane: 'canvas', focus: { part: 'label' } });
  const onKeyDown = (event: KeyboardEvent) => event.key === 'Escape' && !event.defaultPrevented && leave();
  const copyHere = () => session.edit(detach(question!), { focus: { part: 'settings' } });
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- It hears Escape from its controls.
    <section className="fw-builder-settings" aria-label={m.settings} tabIndex={-1} onKeyDown={onKeyDown}>
      <p className="fw-builder-heading">{nameOf(builder, item, doc)}</p>
      <Guard key={identity} resetBy={doc}>
        <SettingsForm doc={doc} item={item} />
      </Guard>
      {question && canDetach(question) && (
        <button type="button" className="fw-button fw-secondary" onClick={copyHere}>
          {m.detach}
        </button>
      )}
    </section>
  );
}
