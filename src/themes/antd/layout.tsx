'use client';
import { Collapse, Flex, Modal, Steps, Tabs, theme, Typography } from 'antd';
import { cloneElement, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { useCommit } from '../../widgets/hooks.js';
import type {
  SectionProps,
  StepHeadingProps,
  StepperProps,
  TabBarProps,
} from '../../widgets/templates/layout.js';
import type { DialogProps } from '../../widgets/templates/list.js';
import { useView } from '../../widgets/view.js';
import { badge, Section as PlainSection } from '../default/layout.js';
import { focusDialogContent } from '../dialog-focus.js';
import { Icon, shells } from './look.js';
import { titlesBelow } from './versions.js';

const titled = ({ title, errors }: { title: ReactNode; errors: SectionProps['errors'] }) => (
  <>
    {title}
    {badge(errors)}
  </>
);

export function Section(props: SectionProps): ReactNode {
  const { title, description, toggleProps, children } = props;
  if (!toggleProps) return <PlainSection {...props} />;
  const content = (
    <div className="fw-stack">
      {description}
      {children}
    </div>
  );
  return (
    <div role="group" aria-label={title}>
      <Collapse
        activeKey={toggleProps['aria-expanded'] ? 'section' : []}
        // The usual icon adds an English word to the button's name.
        expandIcon={({ isActive }) => <Icon name="expand" style={{ rotate: isActive ? '180deg' : '0deg' }} />}
        items={[{ key: 'section', label: titled(props), children: content }]}
        onChange={toggleProps.onClick}
      />
    </div>
  );
}

type Parent = ReactElement<{ children: ReactElement[] }>;

export function TabBar({ tabs, onSelect }: TabBarProps): ReactNode {
  // Ant Design's tabs point at panels of its own, which stay hidden. These point at the form's.
  const adopt = (node: ReactElement) => {
    const tab = tabs.find(({ id }) => id === node.key)!;
    const { type: _type, ...tabProps } = tab.tabProps;
    return cloneElement(node, {}, cloneElement((node as Parent).props.children[0]!, tabProps, titled(tab)));
  };
  return (
    <Tabs
      activeKey={tabs.find(({ selected }) => selected)?.id}
      items={tabs.map((tab) => ({ key: tab.id, label: titled(tab), style: { display: 'none' } }))}
      tabBarStyle={{ margin: 0 }}
      renderTabBar={(barProps, Bar) => <Bar {...barProps}>{adopt}</Bar>}
      onChange={onSelect}
    />
  );
}

const STATUSES = { done: 'finish', current: 'process', upcoming: 'wait' } as const;

export function Stepper({ label, items }: StepperProps): ReactNode {
  return (
    // In a narrow container the stylesheet hides the names, since the heading gives the current one.
    <div role="group" aria-label={label} style={{ containerType: 'inline-size' }}>
      <Steps
        size="small"
        {...titlesBelow()}
        responsive={false}
        current={items.findIndex(({ status }) => status === 'current')}
        items={items.map(({ title, status, errors, onSelect, presence }) => ({
          title: titled({
            errors,
            title: (
              <span className="fw-step-name" data-presence={presence}>
                {title}
              </span>
            ),
          }),
          status: errors ? 'error' : STATUSES[status],
          disabled: !onSelect,
          'aria-current': status === 'current' ? 'step' : undefined,
        }))}
        onChange={(index) => items[index]?.onSelect?.()}
      />
    </div>
  );
}

export function StepHeading({ headingProps, title, caption }: StepHeadingProps): ReactNode {
  const { token } = theme.useToken();
  return (
    <div>
      <div id={headingProps['aria-describedby']} style={{ color: token.colorTextSecondary }}>
        {caption}
      </div>
      <Typography.Title
        {...headingProps}
        level={2}
        style={{ margin: 0, outline: 0, fontSize: token.fontSizeHeading4, scrollMarginTop: '6rem' }}
      >
        {title}
      </Typography.Title>
    </div>
  );
}

export function Dialog({ id, role, title, onClose, actions, children }: DialogProps): ReactNode {
  const { dir } = useView().locale;
  const [panel, setPanel] = useState<HTMLElement | null>(null);
  const [opener] = useState(() => globalThis.document?.activeElement as HTMLElement | null);
  // Ant Design has no prop for the role, and gives focus back only after a closing animation.
  useCommit(() => panel?.setAttribute('role', role), [panel, role]);
  useCommit(
    () => () => queueMicrotask(() => document.activeElement === document.body && opener?.focus()),
    [opener],
  );
  return (
    <Modal
      open
      closable={false}
      width={children ? undefined : 416}
      panelRef={setPanel}
      wrapProps={{ id, dir }}
      title={<span id={`${id}-title`}>{title}</span>}
      footer={
        <Flex gap="small" justify="end">
          {actions}
        </Flex>
      }
      onCancel={onClose}
    >
      {/* A dialog is outside the form, where the stylesheet's variables do not reach. */}
      {children && (
        <div ref={focusDialogContent}>
          <shells.Display rootProps={{}}>{children}</shells.Display>
        </div>
      )}
    </Modal>
  );
}
