'use client';
import { isValidElement } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { isFileType } from '../../config/input-types.js';
import type { Entries } from '../../config/layout-types.js';
import { isOpenFor } from '../../model/arrangement/places.js';
import { fieldAt, planOf } from '../../model/arrangement/plan.js';
import type { Part } from '../../model/arrangement/plan.js';
import { pagesOf } from '../../model/arrangement/steps.js';
import type { StepPage } from '../../model/arrangement/steps.js';
import type { Reader } from '../../model/dynamic/dependencies.js';
import type { Field } from '../../model/field.js';
import { inputOf } from '../../model/input.js';
import { isAlive, isShown } from '../../model/presence.js';
import { isConstant } from '../../model/start.js';
import { inputTypeOf, isEditedWhole } from '../../model/text.js';
import { hasRows, isContainer } from '../../schema/nodes.js';
import { isError } from '../../validation/issues.js';
import type { Issue } from '../../validation/issues.js';
import { messageAt } from '../../validation/wording.js';
import type { UiComponents } from '../../widgets/templates/index.js';
import type { Answer } from '../../widgets/templates/layout.js';
import { answerTextOf, holdsSecret } from '../../words/answer-text.js';
import { labelOf, say } from '../../words/labels.js';
import type { Words } from '../../words/labels.js';
import { variantNamesOf } from '../../words/variant-names.js';
import { titleOf } from './shared.js';
import { pageTitleOf } from './step-titles.js';

type Line = Answer | ReactElement;

/** Writes fields out as labelled text, in the order and the groups of their layout. */
export class AnswerSheet {
  private written = new Set<Field>();

  constructor(
    private words: Words,
    private ui: UiComponents,
    private reader: Reader,
    private form: {
      top?: Entries;
      issues?: ReadonlyMap<Field, readonly Issue[]>;
      /** Masks secrets even where a function words them. */
      masksAll?: boolean;
      hideBlanks?: boolean;
      actionFor?: (field: Field) => ReactNode;
    } = {},
  ) {}

  /** Puts answers that follow each other into one list. */
  render(lines: readonly Line[]): ReactNode {
    const runs: (Answer[] | ReactElement)[] = [];
    for (const line of lines) {
      const last = runs.at(-1);
      if (isValidElement(line)) runs.push(line);
      else if (Array.isArray(last)) last.push(line as Answer);
      else runs.push([line as Answer]);
    }
    const { Answers } = this.ui;
    return runs.map((run) => (Array.isArray(run) ? <Answers key={run[0]!.key} answers={run} /> : run));
  }

  private section(key: string, title: string, lines: Line[]): Line[] {
    const { Section } = this.ui;
    if (!lines.length) return [];
    return [
      <Section key={key} title={title} description={undefined} errors={undefined}>
        {this.render(lines)}
      </Section>,
    ];
  }

  ofPages(pages: readonly StepPage[]): Line[] {
    return pages.flatMap((page) =>
      page.skipped
        ? []
        : this.section(
            `page ${page.id}`,
            pageTitleOf(page, this.words, this.reader),
            this.ofParts(page.parts),
          ),
    );
  }

  private ofParts(parts: readonly Part[]): Line[] {
    return parts.flatMap((part) => {
      const { entry, site, path, fields } = part;
      if (!isOpenFor(entry, site.owner, this.reader)) return [];
      if (entry.steps) return this.ofPages(pagesOf(part, this.reader));
      if (fields ?? path) {
        return (fields ?? [fieldAt(site.holder, path!)]).flatMap((field) =>
          field ? this.ofField(field) : [],
        );
      }
      const title = titleOf(part, this.words);
      const lines = this.ofParts(part.parts);
      return title ? this.section(`${site.holder.id} ${part.id}`, title, lines) : lines;
    });
  }

  private answer(field: Field, label: ReactNode, value: ReactNode): Answer[] {
    const blank = value === '' || value == null;
    const errors = this.form.issues?.get(field)?.filter(isError) ?? [];
    if (blank && this.form.hideBlanks && !errors.length) return [];
    const answer = {
      key: `${field.id}`,
      label,
      value: blank ? this.words.locale.messages.notAnswered : value,
      blank,
      errors: errors.map((issue) => messageAt(field, issue, this.words)),
      action: this.form.actionFor?.(field),
    };
    return [answer];
  }

  ofField(field: Field, label = this.labelOf(field)): Line[] {
    const { node, config, children, rest, role } = field;
    const { review } = config;
    // A field in several tabs is one answer.
    if (!isShown(field) || review === false || isConstant(field) || this.written.has(field)) return [];
    // A form-only input is an answer in its form, but no part of a value.
    if (field.formOnly && !this.form.actionFor) return [];
    this.written.add(field);
    const input = inputOf(field);
    if (typeof review === 'function' && !(this.form.masksAll && holdsSecret(field))) {
      return this.answer(field, label, input == null || field.fault ? '' : (review(input) as ReactNode));
    }

    const opens = node.kind === 'object' || node.kind === 'tuple' || !isEditedWhole(field);
    const type = inputTypeOf(field);
    if (
      !isContainer(node) ||
      !opens ||
      type === 'json' ||
      type === 'color' ||
      isFileType(type) ||
      !isAlive(field)
    ) {
      const text = answerTextOf(field, this.words);
      const affix = (content: unknown) =>
        typeof content === 'string' ? say(this.words, content, 'label', field) : '';
      const full = text && `${affix(config.prefix)}${text} ${affix(config.suffix)}`.trimEnd();
      // A minus or a phone number's groups would change places in a right-to-left line.
      const shown = full && this.words.locale.dir === 'rtl' ? <bdi>{full}</bdi> : full;
      return role === 'rest' && !text ? [] : this.answer(field, label, shown);
    }
    if (node.kind === 'union') {
      const variant = children[0]!;
      if (!isContainer(variant.node) && !isConstant(variant)) return this.ofField(variant, label);
      const name = variantNamesOf(field, this.words)[variant.key as number];
      return [...this.answer(field, label, name), ...this.ofField(variant, label)];
    }
    if (hasRows(node)) {
      const rows = children.flatMap((row) => this.ofField(row));
      if (role === 'rest') return rows;
      if (!children.length) return this.answer(field, label, '');
      // Each row is named after its list, so the list needs no heading above them.
      return children[0]!.partner && field.parent ? this.section(`${field.id}`, label, rows) : rows;
    }
    const lines = [...this.ofParts(planOf(field, this.form.top)), ...(rest ? this.ofField(rest) : [])];
    return role === 'root' || role === 'variant' ? lines : this.section(`${field.id}`, label, lines);
  }

  private labelOf(field: Field): string {
    const key = field.role === 'row' && field.partner && answerTextOf(field.partner, this.words);
    return key || labelOf(field, this.words);
  }
}
