// Formwright with every feature loaded, so that react-hook-form mirrors the form as it does for an app's own widgets.
import { AutoForm } from 'formwright/eager';
import { formOf } from './ours.jsx';

export { addButton, removeButton } from './ours.jsx';
export const Form = formOf(AutoForm);
