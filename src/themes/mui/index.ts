'use client';
import type { Theme } from '../../widgets/contract.js';
import { comboboxesOf } from '../kit-combobox.js';
import { Autocomplete } from './autocomplete.js';
import { Button, Checkbox, Option, Radio, Switch } from './controls.js';
import { ErrorSummary, Field, Help, Message, Title } from './fields.js';
import { Input, Select, Textarea } from './inputs.js';
import { Dialog, Section, StepHeading, Stepper, TabBar, Table, TableRow } from './layout.js';
import { shells } from './look.js';
import { Chip, Cluster, FileItem, Listbox, Options, Segment, Slider } from './widgets.js';

/**
 * Draws forms with Material UI, following the `ThemeProvider` around them.
 *
 * @example
 * <AutoForm schema={order} theme={theme} onSubmit={save} />
 */
export const theme: Theme = {
  formComponents: comboboxesOf(Autocomplete, { Input, Listbox }),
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
    Option,
    Section,
    TabBar,
    Stepper,
    StepHeading,
    Table,
    TableRow,
    Dialog,
    Options,
    Segment,
    Slider,
    Cluster,
    Chip,
    Listbox,
    FileItem,
  },
};
