'use client';
import type { Theme } from '../../../widgets/contract.js';
import { withPicker } from '../../pickers/use-picker.js';
import { theme as plain } from '../index.js';
import { Input } from '../inputs.js';
import { Picker } from './picker.js';

/**
 * The Material UI theme, with MUI X's date and time pickers. It needs `@mui/x-date-pickers` and `dayjs`.
 *
 * @example
 * <AutoForm schema={booking} theme={theme} onSubmit={save} />
 */
export const theme: Theme = { extends: plain, uiComponents: { Input: withPicker(Input, Picker) } };
