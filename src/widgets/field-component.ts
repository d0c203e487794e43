'use client';
import { PureComponent } from 'react';
import type { ComponentType, ReactNode } from 'react';
import type { Field } from '../model/field.js';
import { useCommit, useStore } from './hooks.js';
import { useView, ViewContext } from './view.js';
import type { View } from './view.js';

const stampOf = (field: Field) => field.model.watchers.stampOf(field);

/**
 * Makes a component that renders again when its field changes. It is a class, since a hook that subscribes
 * would add a fifth to the memory of a large form. `render` must use no hooks.
 */
export function fieldComponent<Props extends object>(
  fieldOf: (props: Props) => Field,
  render: (props: Props, view: View) => ReactNode,
): ComponentType<Props> {
  return class FieldComponent extends PureComponent<Props> {
    static contextType = ViewContext;
    declare context: View;
    /** The field's stamp at the last render, and at the last that reached the page. */
    private rendered = 0;
    private shown = 0;

    repaint(): void {
      this.forceUpdate();
      this.context.painting.add(this);
    }

    catchUp(): void {
      if (this.shown !== stampOf(fieldOf(this.props))) this.forceUpdate();
    }

    componentDidMount(): void {
      this.context.model.watchers.add(fieldOf(this.props), this);
      this.shown = this.rendered;
      this.catchUp();
    }

    // Before any layout effect, since the painter of another form with this handle may run first.
    getSnapshotBeforeUpdate(): number {
      this.shown = this.rendered;
      return this.shown;
    }

    componentDidUpdate(before: Props): void {
      if (fieldOf(before) === fieldOf(this.props)) return;
      this.context.model.watchers.delete(fieldOf(before), this);
      this.componentDidMount();
    }

    componentWillUnmount(): void {
      this.context.model.watchers.delete(fieldOf(this.props), this);
      this.context.painting.due.delete(this);
    }

    render(): ReactNode {
      this.rendered = stampOf(fieldOf(this.props));
      return render(this.props, this.context);
    }
  };
}

/**
 * Outside an event or inside a transition, React puts off a class's update, and a control would lag behind its
 * value. This renders at once in any case, and takes along the fields that have been left behind.
 */
export function Painter(): null {
  'use no memo';
  const { painting } = useView();
  useStore(painting, () => painting.round);
  useCommit(() => {
    for (const component of painting.due) component.catchUp();
    painting.due.clear();
  });
  return null;
}
