import type { UiComponents } from '../../widgets/templates/index.js';
import { markPlain } from '../../widgets/unfold.js';
import { Button, Checkbox, Input, Select, Switch, Textarea } from './controls.js';
import { Answers, Columns, Section, StepHeading, Stepper, TabBar } from './layout.js';
import { Dialog, SummaryRow, Table, TableRow } from './lists.js';
import { Display, ErrorSummary, Field, Form, Group, Help, Message, Row, Title } from './templates.js';
import { Option, Radio, widgetTemplates } from './widgets.js';

markPlain(Field, Group, Row, Title, Message, Button, Input, Textarea, Select, Checkbox);

export const defaultUi: UiComponents = {
  Form,
  Display,
  Field,
  Object: Group,
  List: Group,
  Row,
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
