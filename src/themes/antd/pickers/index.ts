'use client';
import type { Theme } from '../../../widgets/contract.js';
import { withPicker } from '../../pickers/use-picker.js';
import { theme as plain } from '../index.js';
import { Input } from '../controls.js';
import { Picker } from './picker.js';

/**
 * The Ant Design theme, with the kit's date and time pickers. It needs `dayjs`.
 *
 * @example
 * <AutoForm schema={booking} theme={theme} onSubmit={save} />
 */
export const theme: Theme = { extends: plain, uiComponents: { Input: withPicker(Input, Picker) } };
