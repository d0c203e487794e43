import type { UiComponents } from '../../widgets/templates/index.js';
import { basicUi } from './basic.js';
import { Answers, Columns, Section, StepHeading, Stepper, TabBar } from './layout.js';
import { Dialog, SummaryRow, Table, TableRow } from './lists.js';
import { Option, Radio, widgetTemplates } from './widgets.js';

export const defaultUi: UiComponents = {
  ...basicUi,
  SummaryRow,
  Table,
  TableRow,
  Dialog,
  Columns,
  Section,
  TabBar,
  Stepper,
  StepHeading,
  Answers,
  Radio,
  Option,
  ...widgetTemplates,
};
