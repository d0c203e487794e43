import { markPlain } from '../../widgets/unfold.js';
import { Button, Checkbox, Input, Select, Switch, Textarea } from './controls.js';
import { Display, ErrorSummary, Field, Form, Group, Help, Message, Row, Title } from './templates.js';

markPlain(Field, Group, Row, Title, Message, Button, Input, Textarea, Select, Checkbox);

/** The templates that a form uses without any feature. */
export const basicUi = {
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
};
