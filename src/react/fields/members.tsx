'use client';
import type { ReactNode } from 'react';
import type { Field } from '../../model/field.js';
import { controlNameOf } from '../../model/names.js';
import { pathOf } from '../../model/paths.js';
import type { Path } from '../../schema/checks.js';
import type { FieldNode } from '../../schema/nodes.js';
import type { Member } from '../../widgets/parts.js';
import type { GroupTemplateProps } from '../../widgets/templates/index.js';
import type { View } from '../../widgets/view.js';
import { labelOf } from '../../words/labels.js';

/** It works nothing out until it is asked, as most templates never do. */
export class FieldMember implements Member {
  constructor(
    readonly field: Field,
    protected view: View,
    readonly key = String(field.key),
  ) {}

  get label(): string {
    return labelOf(this.field, this.view);
  }

  get node(): FieldNode {
    return this.field.node;
  }

  get content(): ReactNode {
    const { FieldView } = this.view;
    return <FieldView key={this.field.id} field={this.field} />;
  }

  getPath(): Path {
    return pathOf(this.field, true);
  }
}

export function membersOf({ children, rest, closed }: Field, view: View): Member[] {
  const members = children.map((child) => new FieldMember(child, view));
  return rest && !closed ? [...members, new FieldMember(rest, view, '*')] : members;
}

/** What tells a template which object or list it draws. */
export function identityOf(
  field: Field,
  view: View,
): Pick<GroupTemplateProps, 'node' | 'context' | 'getPath'> {
  return {
    node: field.node,
    context: view.context ?? {},
    getPath() {
      view.names.noteName(field, controlNameOf(field));
      return view.names.pathFor(field);
    },
  };
}
