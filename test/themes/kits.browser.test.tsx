// No stylesheet is imported here: a kit's form has to work without it.
import { createTheme, ThemeProvider } from '@mui/material/styles';
import { render, screen, waitFor } from '@testing-library/react';
import { ConfigProvider, theme as antdThemes } from 'antd';
import { AutoDisplay } from 'formwright';
import { theme as antd } from 'formwright/antd';
import { theme as mui } from 'formwright/mui';
import { beforeEach, describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { z } from 'zod';
import { expectAccessible, showThemed } from './support.js';

const schema = z.object({ name: z.string(), fruit: z.enum(['apple', 'pear']), city: z.string() });
const PURPLE = '#6a1b9a';

const dense = createTheme({
  palette: { primary: { main: PURPLE } },
  components: { MuiTextField: { defaultProps: { size: 'small' } } },
});
const compact = { algorithm: antdThemes.compactAlgorithm, token: { colorPrimary: PURPLE } };

beforeEach(() => void Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false }));

describe.for([
  {
    name: 'MUI',
    theme: mui,
    height: 40,
    Wrapper: ({ children }) => <ThemeProvider theme={dense}>{children}</ThemeProvider>,
  },
  {
    name: 'Ant Design',
    theme: antd,
    height: 28,
    Wrapper: ({ children }) => <ConfigProvider theme={compact}>{children}</ConfigProvider>,
  },
])('$name', ({ theme, Wrapper, height }) => {
  const setup = { theme, Wrapper };

  test('follows the app’s palette and density', () => {
    const { form } = showThemed(setup, { schema });
    expect(screen.getByRole('button', { name: 'Submit' })).toHaveStyle({ backgroundColor: PURPLE });
    expect(form.style.getPropertyValue('--fw-accent')).toBe(PURPLE);
    expect(screen.getByLabelText('Name').offsetHeight).toBe(height);
  });

  test('so does a display', () => {
    const { container } = render(<AutoDisplay schema={schema} value={{}} theme={theme} />, {
      wrapper: Wrapper,
    });
    expect(container.querySelector<HTMLElement>('.fw-form')!.style.getPropertyValue('--fw-accent')).toBe(
      PURPLE,
    );
  });

  test('keeps fields apart, and hidden labels unseen, without the stylesheet', () => {
    const { form } = showThemed(setup, { schema, fieldConfig: { city: { hideLabel: true } } });
    const [first, second] = [...form.querySelectorAll('.fw-field')].map((one) => one.getBoundingClientRect());
    expect(second!.top - first!.bottom).toBeGreaterThanOrEqual(16);
    expect(screen.getByText('City').offsetWidth).toBe(1);
  });

  test('a select is left when focus moves on, and not when its list opens', async () => {
    const { submit } = showThemed(setup, { schema, defaultValues: { name: 'Ada', city: 'Rome' } });
    const select = screen.getByRole('combobox', { name: 'Fruit' });
    await userEvent.click(select);
    await screen.findByRole('option', { name: 'Pear' });
    await userEvent.keyboard('{Escape}');
    await waitFor(() => expect(select).toHaveFocus());
    expect(screen.queryByText(/required/)).toBeNull();
    await userEvent.tab();
    await waitFor(() => expect(select).toHaveAccessibleDescription(/required/));
    await userEvent.click(select);
    await userEvent.click(await screen.findByRole('option', { name: 'Pear' }));
    expect(await submit()).toMatchObject({ fruit: 'pear' });
  });

  test('an optional select can be cleared with the keyboard', async () => {
    const { submit } = showThemed(setup, { schema: schema.partial(), defaultValues: { fruit: 'pear' } });
    screen.getByRole('combobox', { name: 'Fruit' }).focus();
    await userEvent.keyboard(theme === mui ? '{Enter}' : '{Tab}');
    await userEvent.keyboard(theme === mui ? '{Home}{Enter}' : '{Enter}');
    expect(await submit()).toEqual({});
  });

  test('a combobox is the kit’s own, unless the app has replaced a template that it would not draw', () => {
    const fieldConfig = { fruit: { inputType: 'combobox' } };
    const { update } = showThemed(setup, { schema, fieldConfig });
    const kitControl = () => screen.getByRole('combobox').closest('.MuiAutocomplete-root, .ant-select');
    expect(kitControl()).not.toBeNull();
    update({ uiComponents: { Listbox: ({ children }) => children } });
    expect(kitControl()).toBeNull();
  });

  test('a theme that extends it may replace the box, and the label stays clear of that', () => {
    const Input = ({ status: _status, prefix: _prefix, suffix: _suffix, ...attributes }) => (
      <input {...attributes} />
    );
    showThemed({ theme: { extends: theme, uiComponents: { Input } }, Wrapper }, { schema });
    const box = screen.getByLabelText<HTMLInputElement>('Name');
    const [label, control] = [box.labels![0]!, box].map((one) => one.getBoundingClientRect());
    expect(label!.bottom <= control!.top || label!.right <= control!.left).toBe(true);
    expect(box.className).toBe('');
  });
});

test('the tokens in the docs give Ant Design’s light palette enough contrast', async () => {
  const token = {
    colorPrimary: '#0958d9',
    colorLink: '#0958d9',
    colorError: '#cf1322',
    colorTextPlaceholder: '#6b6b6b',
    colorTextDescription: '#6b6b6b',
  };
  const Wrapper = ({ children }) => <ConfigProvider theme={{ token }}>{children}</ConfigProvider>;
  const steps = [
    { title: 'You', fields: ['name', 'fruit'] },
    { title: 'Home', fields: ['city'] },
  ];
  showThemed(
    { theme: antd, Wrapper },
    { schema, layout: [{ steps }], fieldConfig: { name: { inputType: 'password' } } },
  );
  await userEvent.click(await screen.findByRole('button', { name: 'Next' }));
  await screen.findAllByText('This field is required');
  await expectAccessible({});
});
