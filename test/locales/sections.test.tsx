import { screen, waitFor, within } from '@testing-library/react';
import { ar } from 'formwright/locales/ar';
import { de } from 'formwright/locales/de';
import { es } from 'formwright/locales/es';
import { fr } from 'formwright/locales/fr';
import { ja } from 'formwright/locales/ja';
import { pt } from 'formwright/locales/pt';
import { zh } from 'formwright/locales/zh';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { textOf } from '../../src/builder/publishing/describe';
import { messagesIn } from '../../src/yjs/messages';
import { showBuilder } from '../builder/support';
import { cell, gridProps, order, said, three } from '../grid/grid-support.js';
import { showForm } from '../support/form.js';

const button = (name) => screen.getByRole('button', { name });
const region = (name) => within(screen.getByRole('region', { name }));

test('the grid is in German', async () => {
  const { user } = showForm(order, gridProps(three, {}, { locale: de }));
  expect(button('CSV importieren')).toBeVisible();
  await user.click(cell(0, 0));
  await user.paste('Entwurf\t4');
  expect(said()).toBe('2 Zellen eingefügt.');
  await user.click(screen.getByRole('checkbox', { name: 'Alle Zeilen auswählen' }));
  expect(button('3 Zeilen entfernen')).toBeVisible();
});

test('the builder is in German, and so is what it adds', async () => {
  const { press, definition } = showBuilder(undefined, { locale: de });
  await press('Einfachauswahl', region('Frage hinzufügen'));
  expect(region('Einstellungen').getByRole('checkbox', { name: 'Erforderlich' })).toBeVisible();
  expect(definition().schema.properties.einfachauswahl.title).toBe('Einfachauswahl');
});

describe('what an app leaves out of a section is in English', () => {
  const locale = {
    ...de,
    messages: {
      ...de.messages,
      grid: { selectAll: 'Alles' },
      csv: { importCsv: 'Einlesen' },
      builder: { palette: 'Bausteine' },
      collaboration: { guest: 'Besuch' },
      publishing: { noAnswers: 'Nichts da.' },
    },
  };

  test('in the grid', () => {
    showForm(order, gridProps(three, {}, { locale }));
    expect(screen.getByRole('checkbox', { name: 'Alles' })).toBeVisible();
    expect(screen.getByPlaceholderText(/^Filter /)).toBeVisible();
    expect(button('Einlesen')).toBeVisible();
    expect(button('Export CSV')).toBeVisible();
  });

  test('in the builder', () => {
    showBuilder(undefined, { locale });
    expect(region('Bausteine').getByRole('button', { name: 'Short text' })).toBeVisible();
  });

  test('in a shared record, and before publishing', () => {
    expect(messagesIn({ locale })).toMatchObject({ guest: 'Besuch', synced: 'Synced' });
    expect(textOf({ locale })).toMatchObject({
      noAnswers: 'Nichts da.',
      checking: 'Checking the stored answers…',
    });
  });
});

describe.each([
  { locale: de, yes: 'ja', no: 'Nein', total: 'Summe' },
  { locale: fr, yes: 'oui', no: 'Non', total: 'Total\u00a0:' },
  { locale: es, yes: 'sí', no: 'No', total: 'Totales' },
  { locale: pt, yes: 'sim', no: 'Não', total: 'Totais:' },
  { locale: ja, yes: 'はい', no: 'いいえ', total: '合計：' },
  { locale: zh, yes: '是', no: '否', total: '合计' },
  { locale: ar, yes: 'نعم', no: 'لا', total: 'الإجمالي' },
])('the words of $locale.code are read', ({ locale, yes, no, total }) => {
  const { csv, submit } = locale.messages;
  const bill = z.object({
    lines: z.array(z.object({ item: z.string(), hours: z.int(), paid: z.boolean() })),
  });
  const lines = [
    { item: 'Design', hours: 2, paid: true },
    { item: 'Audit', hours: 3, paid: false },
  ];
  async function submitted({ press, onSubmit }) {
    await press(submit);
    await waitFor(() => expect(onSubmit).toHaveBeenCalled());
    return onSubmit.mock.lastCall[0].lines;
  }

  test('from a paste', async () => {
    const form = showForm(bill, gridProps([], {}, { locale }));
    await form.user.click(cell(0, 0));
    await form.user.paste(`Design\t2\t${yes}\nAudit\t3\t${no}`);
    expect(await submitted(form)).toEqual(lines);
  });

  test('from a file', async () => {
    const form = showForm(bill, gridProps([], {}, { locale }));
    const content = `Item,Hours,Paid\nDesign,2,${yes}\nAudit,3,${no}\n${total},5,\n`;
    await form.user.upload(screen.getByLabelText(csv.file), new File([content], 'lines.csv'));
    await screen.findByText(csv.noErrors(2));
    await form.press(csv.confirm(2));
    await screen.findByText(csv.imported(2));
    expect(await submitted(form)).toEqual(lines);
  });
});
