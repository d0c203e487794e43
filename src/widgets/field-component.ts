'use client';
import { PureComponent } from 'react';
import type { ComponentType, ReactNode } from 'react';
import type { Field } from '../model/field.js';
import { listen, repaintNow, unlisten } from '../model/painting.js';
import { useCommit, useField } from './hooks.js';
import { useView, ViewContext } from './view.js';
import type { View } from './view.js';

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
      const { painter } = this.context.store;
      this.forceUpdate();
      if (painter.due.add(this).size === 1) repaintNow([painter]);
    }

    catchUp(): void {
      if (this.shown !== fieldOf(this.props).stamp) this.forceUpdate();
    }

    componentDidMount(): void {
      listen(fieldOf(this.props), this);
      this.shown = this.rendered;
      this.catchUp();
    }

    // Before any layout effect, since the painter of another form with this handle may run first.
    getSnapshotBeforeUpdate(): number {
      return (this.shown = this.rendered);
    }

    componentDidUpdate(before: Props): void {
      if (fieldOf(before) === fieldOf(this.props)) return;
      unlisten(fieldOf(before), this);
      this.componentDidMount();
    }

    componentWillUnmount(): void {
      unlisten(fieldOf(this.props), this);
      this.context.store.painter.due.delete(this);
    }

    render(): ReactNode {
      this.rendered = fieldOf(this.props).stamp;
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
  const { painter } = useView().store;
  useField(painter);
  useCommit(() => {
    for (const component of painter.due) component.catchUp();
    painter.due.clear();
  });
  return null;
}
