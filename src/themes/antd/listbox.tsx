'use client';
import { theme } from 'antd';
import type { ReactNode } from 'react';
import type { ListboxOption, ListboxProps } from '../../widgets/templates/widgets.js';
import { Icon } from './look.js';

/** Ant Design has no list apart from its `Select`, so this one is drawn from the same tokens. */
export function Listbox({ open, listProps, groups, note, children }: ListboxProps): ReactNode {
  const { token } = theme.useToken();
  const padding = `${(token.controlHeight - token.fontSize * token.lineHeight) / 2}px ${token.controlPaddingHorizontal}px`;
  const aside = { color: token.colorTextSecondary, fontSize: token.fontSizeSM, fontWeight: 400 };
  const toOption = ({ key, optionProps, label, description, active, chosen }: ListboxOption) => (
    <div
      key={key}
      {...optionProps}
      style={{
        display: 'flex',
        alignItems: 'center',
        padding,
        borderRadius: token.borderRadiusSM,
        cursor: 'pointer',
        ...(active && { background: token.controlItemBgHover }),
        ...(chosen && {
          background: active ? token.controlItemBgActiveHover : token.controlItemBgActive,
          fontWeight: token.fontWeightStrong,
        }),
        ...(optionProps['aria-disabled'] === true && {
          color: token.colorTextDisabled,
          cursor: 'not-allowed',
        }),
      }}
    >
      <div style={{ flex: 1 }}>
        {label}
        {description && <div style={aside}>{description}</div>}
      </div>
      {chosen && <Icon name="check" style={{ color: token.colorPrimary }} />}
    </div>
  );
  return (
    <div style={{ position: 'relative' }}>
      {children}
      <div
        hidden={!open}
        style={{
          position: 'absolute',
          zIndex: token.zIndexPopupBase + 50,
          insetInline: 0,
          marginTop: token.marginXXS,
          padding: token.paddingXXS,
          borderRadius: token.borderRadiusLG,
          background: token.colorBgElevated,
          boxShadow: token.boxShadowSecondary,
        }}
      >
        <div {...listProps} style={{ maxHeight: 256, overflowY: 'auto' }}>
          {groups.map(({ name, options }) =>
            name ? (
              <div key={name} role="group" aria-label={name}>
                <div aria-hidden style={{ ...aside, padding }}>
                  {name}
                </div>
                {options.map(toOption)}
              </div>
            ) : (
              options.map(toOption)
            ),
          )}
        </div>
        {note && <div style={{ padding }}>{note}</div>}
      </div>
    </div>
  );
}
