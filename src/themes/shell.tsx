'use client';
import type { CSSProperties, ReactNode } from 'react';
import type { DisplayTemplateProps, FormTemplateProps, UiComponents } from '../widgets/templates/index.js';
import { joinClasses } from '../widgets/view.js';

type Token =
  | 'text'
  | 'muted'
  | 'surface'
  | 'tint'
  | 'border'
  | 'rule'
  | 'accent'
  | 'on-accent'
  | 'error'
  | 'warning'
  | 'success'
  | 'star'
  | 'radius'
  | 'gap'
  | 'control-height'
  | 'font'
  | 'label-size'
  | 'medium-weight'
  | 'bold-weight'
  | 'code-font';

/** A kit's values for the stylesheet's variables, and any plain styles, such as the font size. */
export type Look = CSSProperties & { [Name in Token as `--fw-${Name}`]?: string };

/**
 * The outermost templates of a kit's theme. They hand the kit's palette to the shared stylesheet, so that
 * whatever the theme leaves to the default one fits in. `useLook` may use hooks.
 */
export function shellsOf(useLook: () => Look): Pick<UiComponents, 'Form' | 'Display'> {
  function Form({ formProps, children }: FormTemplateProps): ReactNode {
    const style = { ...useLook(), ...formProps.style };
    return (
      <form {...formProps} className={joinClasses('fw-form', formProps.className)} style={style}>
        <div className="fw-stack">{children}</div>
      </form>
    );
  }
  function Display({ rootProps, children }: DisplayTemplateProps): ReactNode {
    return (
      <div {...rootProps} className={joinClasses('fw-form', rootProps.className)} style={useLook()}>
        <div className="fw-stack">{children}</div>
      </div>
    );
  }
  return { Form, Display };
}

/** For a field's root. It keeps fields apart on a page without the stylesheet, which sets `--_bare` to 0. */
export const BARE_GAP: CSSProperties = { marginBottom: 'calc(var(--_bare, 1) * var(--fw-gap))' };

/** For a drawing that shows its state by colour alone, which forced colours would take away. */
export const OWN_COLORS: CSSProperties = { forcedColorAdjust: 'none' };

/** For a button that is chosen. The line is seen only in forced colours, which take the button's own away. */
export const CHOSEN: CSSProperties = { textDecoration: 'underline 3px transparent', textUnderlineOffset: 4 };

/** For screen readers only, with or without the stylesheet. */
export const UNSEEN: CSSProperties = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
};

/** For a native input that lies unseen over its drawing. */
export const OVERLAY: CSSProperties = {
  position: 'absolute',
  zIndex: 1,
  inset: 0,
  width: '100%',
  height: '100%',
  margin: 0,
  opacity: 0,
  cursor: 'pointer',
};
