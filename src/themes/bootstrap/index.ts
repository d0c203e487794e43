'use client';
import type { Theme } from '../../widgets/contract.js';
import { errorSummaryOf, Field, titleOf } from '../classed/fields.js';
import { chipOf, listboxOf, tabBarOf } from '../classed/widgets.js';
import { shellsOf } from '../shell.js';
import type { Look } from '../shell.js';
import { Button, Checkbox, Input, Option, Radio, Select, Switch, Textarea } from './controls.js';
import { Dialog, Help, Message, Segment, Slider } from './templates.js';

const look: Look = {
  '--fw-text': 'var(--bs-body-color)',
  '--fw-muted': 'var(--bs-secondary-color)',
  '--fw-surface': 'var(--bs-body-bg)',
  '--fw-tint': 'var(--bs-tertiary-bg)',
  '--fw-border': 'var(--bs-border-color)',
  '--fw-rule': 'var(--bs-border-color)',
  // Unlike the primary colour, it lightens on a dark page.
  '--fw-accent': 'var(--bs-link-color)',
  '--fw-on-accent': 'var(--bs-body-bg)',
  '--fw-error': 'var(--bs-form-invalid-color)',
  '--fw-warning': 'var(--bs-warning-text-emphasis)',
  '--fw-success': 'var(--bs-form-valid-color)',
  '--fw-radius': 'var(--bs-border-radius)',
  '--fw-gap': '1rem',
  '--fw-control-height': '2.375rem',
  '--fw-label-size': '1em',
  '--fw-medium-weight': 'var(--bs-body-font-weight)',
  '--fw-bold-weight': '600',
  '--fw-code-font': 'var(--bs-font-monospace)',
  lineHeight: 'var(--bs-body-line-height)',
};

/**
 * Bootstrap 5.3's classes. It follows `data-bs-theme` and the app's own build of Bootstrap.
 *
 * @example
 * <AutoForm schema={order} theme={theme} onSubmit={save} />
 */
export const theme: Theme = {
  uiComponents: {
    ...shellsOf(() => look),
    Field,
    Title: titleOf('form-label mb-0'),
    Help,
    Message,
    ErrorSummary: errorSummaryOf({
      root: 'alert alert-danger focus-ring focus-ring-danger',
      title: 'alert-heading h5',
      list: 'mb-0 ps-3',
      link: 'alert-link fw-normal',
    }),
    Button,
    Input,
    Textarea,
    Select,
    Checkbox,
    Switch,
    Radio,
    Option,
    Segment,
    Slider,
    Dialog,
    TabBar: tabBarOf({ root: 'nav nav-tabs', tab: 'nav-link', selected: 'active', unselected: '' }),
    Chip: chipOf({
      root: 'badge d-inline-flex align-items-center gap-1 bg-body-secondary text-body fs-6 fw-normal text-wrap text-start',
      remove: 'd-inline-flex p-0 border-0 rounded-1 bg-transparent text-body-secondary focus-ring',
    }),
    Listbox: listboxOf({
      root: 'dropdown',
      popup: 'dropdown-menu show w-100 mt-1 shadow-sm',
      heading: 'dropdown-header',
      option: 'dropdown-item d-flex align-items-center gap-2 text-wrap',
      active: 'active',
      disabled: 'disabled',
      description: 'small',
      check: 'ms-auto flex-shrink-0',
      note: 'px-3',
    }),
  },
};
