import { readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import type { Builder } from '../context.js';
import { getIn } from '../edits/json.js';
import { keptNames } from '../edits/kept.js';
import { blockTypeOf } from '../edits/layout.js';
import { find, holdersOf, LOCKED, shapeOf } from '../edits/questions.js';
import type { Doc, Question } from '../edits/questions.js';
import { placeOf, setBlockOption } from '../edits/structure.js';
import type { Item } from '../edits/structure.js';
import { checkSetting, sourceSetting } from './calls.js';
import { generalSettings, wordingSettings } from './general.js';
import { limitSettings, messageSettings } from './limits.js';
import { conditionSetting, logicSettings, ruleSetting } from './logic.js';
import { flagField, optionSetting, textField } from './setting.js';
import type { Line, Page } from './setting.js';

function blockSettings(builder: Builder, doc: Doc, item: Item): Line[] {
  const { m } = builder;
  const { holder, entries, at } = placeOf(doc, item)!;
  const entry = getIn(entries, at);
  const type = blockTypeOf(entry, at);
  const option = (name: string, schema: Dictionary, blank?: string): Line => {
    const value = readKey(entry, name);
    const write = (next: unknown) => setBlockOption(doc, item, name, next || blank);
    return typeof value !== 'object' && { name, schema, value, write };
  };
  if (type === 'content') return [option('content', { ...textField(m.text), format: 'textarea' }, '')];
  if (type === 'kept') return [m.keptBlock];
  if (type !== 'group' && type !== 'tab' && type !== 'step')
    return [type === 'row' ? m.rowNote : m.pagesNote];
  return [
    option(type === 'group' ? 'group' : 'title', textField(m.title), ''),
    option('description', textField(m.description)),
    type === 'group' && option('collapsed', flagField(m.collapsed)),
    type === 'step' && option('review', flagField(m.review)),
    // The schema must allow for what a hidden section leaves out.
    holder.open &&
      conditionSetting(builder, {
        name: 'when',
        title: m.showWhen,
        holder,
        condition: readKey(entry, 'when'),
        write: (condition) => setBlockOption(doc, item, 'when', condition),
      }),
  ];
}

function keptNote({ m }: Builder, question: Question): Line {
  const kept = keptNames(question);
  return kept.length > 0 && m.keptNote(kept.join(', '));
}

function questionPages(builder: Builder, question: Question): Page[] {
  const { m } = builder;
  const isSingle = !holdersOf(question).length;
  const takesRules = isSingle && !!question.schemaAt;
  return [
    { title: m.pageQuestion, lines: [...generalSettings(builder, question), keptNote(builder, question)] },
    {
      title: question.doc[LOCKED] ? m.pageMessages : m.pageLimits,
      lines: [
        ...limitSettings(builder, question),
        ...(isSingle || shapeOf(question) === 'rows' ? messageSettings(builder, question) : []),
      ],
    },
    {
      title: m.pageLogic,
      lines: [
        ...logicSettings(builder, question),
        takesRules && ruleSetting(builder, question),
        takesRules && sourceSetting(builder, question),
        takesRules && checkSetting(builder, question),
      ],
    },
  ];
}

/** The settings of a question, a block or the form. */
export function pagesOf(builder: Builder, doc: Doc, item: Item): Page[] {
  const { m } = builder;
  const single = (lines: Line[]) => [{ title: m.settings, lines }];
  if (item.at) return single(blockSettings(builder, doc, item));
  const question = find(doc, item.trail)!;
  if (question.key !== undefined)
    return questionPages(builder, question).filter(({ lines }) => lines.some(Boolean));
  return single([
    ...wordingSettings(builder, question),
    !question.parent && optionSetting(question, 'submitLabel', textField(m.submitLabel)),
    keptNote(builder, question),
  ]);
}
