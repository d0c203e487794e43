'use client';
import type { Theme } from '../../widgets/contract.js';
import { comboboxesOf } from '../kit-combobox.js';
import { SearchSelect } from './search-select.js';
import { Button, Checkbox, Input, Radio, Select, Switch, Textarea } from './controls.js';
import { ErrorSummary, Field, Help, Message, Title } from './fields.js';
import { Dialog, Section, StepHeading, Stepper, TabBar } from './layout.js';
import { Listbox } from './listbox.js';
import { shells } from './look.js';
import { Chip, FileItem, Options, Segment, Slider } from './widgets.js';

/**
 * Draws forms with Ant Design, following the `ConfigProvider` around them.
 *
 * @example
 * <AutoForm schema={order} theme={theme} onSubmit={save} />
 */
export const theme: Theme = {
  formComponents: comboboxesOf(SearchSelect, { Input, Listbox }),
  uiComponents: {
    ...shells,
    Field,
    Title,
    Help,
    Message,
    ErrorSummary,
    Button,
    Input,
    Textarea,
    Select,
    Checkbox,
    Switch,
    Radio,
    Section,
    TabBar,
    Stepper,
    StepHeading,
    Dialog,
    Options,
    Segment,
    Slider,
    Chip,
    Listbox,
    FileItem,
  },
};
