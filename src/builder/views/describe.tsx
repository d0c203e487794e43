'use client';
import { useEffect, useMemo, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { fromJSONSchema } from '../../json-schema/from-json-schema.js';
import { isObject, readKey } from '../../util/objects.js';
import { useApp, useBuilder } from '../context.js';
import type { Builder } from '../context.js';
import type { FormDefinition } from '../definition.js';
import { changesBetween } from '../edits/changes.js';
import type { Change } from '../edits/changes.js';
import { load, messageOf, sift } from '../edits/check.js';
import type { Reading } from '../edits/check.js';
import { definitionOf, toDoc, withOwnKeysOf } from '../edits/doc.js';
import { enforce } from '../edits/enforce.js';
import { nameOfKind } from '../edits/kinds.js';
import { rootOf, shapeOf } from '../edits/questions.js';
import type { Doc } from '../edits/questions.js';
import { Problem } from '../guard.js';
import { PanelForm } from '../panel-form.js';
import { inWords } from './in-words.js';
import { parseObject } from './read-text.js';

export type Generate = (
  request: string,
  details: { definition: FormDefinition; signal: AbortSignal },
) => unknown;

type Answer = { doc: Doc; dropped: string[] } | { problem: string };

const TYPE_WORDS = { added: 'changeAdded', removed: 'changeRemoved', changed: 'changeChanged' } as const;

/** The messages that name the keywords and options which people know from the settings. */
const SETTING_WORDS = {
  title: 'label',
  label: 'label',
  description: 'description',
  required: 'required',
  enum: 'options',
  inputType: 'widget',
  help: 'help',
  default: 'defaultValue',
  when: 'showWhen',
  layout: 'shelfLayout',
  properties: 'order',
  minimum: 'minimum',
  maximum: 'maximum',
  minLength: 'minLength',
  maxLength: 'maxLength',
  minItems: 'minItems',
  maxItems: 'maxItems',
  pattern: 'pattern',
  placeholder: 'placeholder',
  type: 'answerType',
  disabled: 'disableWhen',
  rules: 'rules',
} as const;

/** Nothing in an answer is trusted: it is read as JSON, and passes what a loaded form has to. */
function proposalOf(builder: Builder, reading: Reading, answer: unknown): Answer {
  const { m, session } = builder;
  const text = typeof answer === 'string' ? answer : JSON.stringify(answer ?? null);
  // A language model tends to put a fence around its JSON.
  const parsed = parseObject(builder, text.replace(/^\s*```(?:json)?|```\s*$/g, ''));
  const given = definitionOf(parsed);
  // Any object at all is a JSON Schema, even a server's error.
  const isUsable = reading.locked ? given === parsed : shapeOf(rootOf(given)) !== 'any';
  if (!isUsable) throw new Error(m.noDefinition);
  const { doc, dropped } = sift(
    withOwnKeysOf(session.state.doc, toDoc(given, reading.locked)),
    reading.allow,
  );
  load(doc, reading);
  // An answer may keep the logic in config, and leave out the schema's rules for it.
  return { doc: enforce({}, enforce(session.state.doc, doc)), dropped };
}

function ChangeView({ type, label, kind, differences, versions }: Change): ReactNode {
  const builder = useBuilder();
  const { m } = builder;
  const wordFor = (name: string) =>
    Object.hasOwn(SETTING_WORDS, name) ? m[SETTING_WORDS[name as keyof typeof SETTING_WORDS]] : name;
  return (
    <li>
      <span className="fw-builder-badge" data-tone={type}>
        {m[TYPE_WORDS[type]]}
      </span>{' '}
      <strong>{label || m.wholeForm}</strong>
      {kind && <span className="fw-builder-note"> · {nameOfKind(kind, m) ?? kind}</span>}
      {differences.map(({ name, before, after }) => (
        <p key={name}>
          {name === 'required' && isObject(after) ? m.requireWhen : wordFor(name)}:{' '}
          {before !== undefined && <del>{inWords(builder, versions!.before, name, before)}</del>}{' '}
          {after !== undefined && <ins>{inWords(builder, versions!.after, name, after)}</ins>}
        </p>
      ))}
    </li>
  );
}

interface DescribeProps {
  doc: Doc;
  isShown: boolean;
  generate: Generate;
  onAccept: () => void;
}

export function Describe({ doc, isShown, generate, onAccept }: DescribeProps): ReactNode {
  const builder = useBuilder();
  const { m, session } = builder;
  const { reading } = useApp();
  const [answer, setAnswer] = useState<Answer>();
  const [typed, setTyped] = useState<unknown>();
  const root = useRef<HTMLDivElement>(null);
  const pending = useRef<AbortController>(undefined);
  useEffect(() => () => pending.current?.abort(), []);
  const schema = useMemo(() => {
    const request = { type: 'string', format: 'textarea', title: m.request, description: m.requestHelp };
    return fromJSONSchema({ type: 'object', properties: { request }, required: ['request'] });
  }, [m]);

  const ask = async (data: unknown) => {
    pending.current?.abort();
    pending.current = new AbortController();
    const { signal } = pending.current;
    setAnswer(undefined);
    try {
      // The function gets a copy, which it may well change in place.
      const definition = JSON.parse(JSON.stringify(session.definition)) as FormDefinition;
      const given = await generate(String(readKey(data, 'request')), { definition, signal });
      if (!signal.aborted) setAnswer(proposalOf(builder, reading, given));
    } catch (error) {
      if (!signal.aborted) setAnswer({ problem: messageOf(error) });
    }
  };
  const proposal = answer && 'doc' in answer ? answer : undefined;
  const changes = useMemo(
    () => (proposal && isShown ? changesBetween(doc, proposal.doc) : []),
    [doc, proposal, isShown],
  );
  const accept = () => {
    setAnswer(undefined);
    session.edit(proposal!.doc, {
      notice: { text: m.changesApplied, shown: true },
      focus: { part: 'label' },
    });
    onAccept();
  };
  const reject = () => {
    setAnswer(undefined);
    root.current!.querySelector('textarea')?.focus();
  };

  return (
    <div ref={root} className="fw-builder-page" data-own-undo>
      {isShown && (
        <PanelForm
          schema={schema}
          values={typed}
          onChange={setTyped}
          rootConfig={{ submitLabel: m.suggest }}
          onSubmit={ask}
        />
      )}
      {answer && 'problem' in answer && <Problem>{m.requestFailed(answer.problem)}</Problem>}
      <output className="fw-builder-heading">{proposal && m.changeCount(changes.length)}</output>
      {!!proposal?.dropped.length && (
        <p className="fw-builder-note">{m.dropped(proposal.dropped.join(', '))}</p>
      )}
      {changes.length > 0 && (
        <>
          <ul className="fw-builder-changes">
            {changes.map((change, index) => (
              <ChangeView key={index} {...change} />
            ))}
          </ul>
          <div className="fw-buttons">
            <button type="button" className="fw-button fw-primary" onClick={accept}>
              {m.acceptChanges}
            </button>
            <button type="button" className="fw-button fw-secondary" onClick={reject}>
              {m.rejectChanges}
            </button>
          </div>
        </>
      )}
    </div>
  );
}
