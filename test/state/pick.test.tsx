import { render, screen, waitFor, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm, useAutoForm } from 'formwright';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';

const schema = z.object({
  name: z.string(),
  vip: z.boolean(),
  perk: z.string().optional(),
  home: z.object({ city: z.string(), zip: z.string() }),
});

function showParts(options, ...parts) {
  const onSubmit = vi.fn();
  function Page() {
    const form = useAutoForm({ schema, onSubmit, ...options });
    return parts.map((part, at) => <AutoForm key={at} form={form} aria-label={`Part ${at}`} {...part} />);
  }
  render(<Page />);
  const part = (at) => screen.getByRole('form', { name: `Part ${at}` });
  const names = (at) =>
    [...part(at).querySelectorAll('input:not([type=hidden])')].map((one: any) => one.name);
  const submit = (at) => userEvent.click(within(part(at)).getByRole('button', { name: 'Submit' }));
  return { onSubmit, part, names, submit };
}

test('each part shows its own fields, and any submits them all', async () => {
  const { names, submit, onSubmit } = showParts(
    { defaultValues: { perk: 'Tea', home: { zip: '1' } } },
    { pick: ['vip', 'name'] },
    { pick: [['home', 'city']] },
  );
  expect([names(0), names(1)]).toEqual([['vip', 'name'], ['home.city']]);
  const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);

  await userEvent.type(screen.getByLabelText('Name'), 'Ada');
  await submit(0);
  await userEvent.click(await screen.findByRole('link', { name: /City/ }));
  await userEvent.keyboard('Bath');
  await submit(1);
  await waitFor(() => expect(onSubmit).toHaveBeenCalledOnce());
  expect(onSubmit.mock.lastCall![0]).toEqual({
    name: 'Ada',
    vip: false,
    perk: 'Tea',
    home: { city: 'Bath', zip: '1' },
  });
});

test("each part takes its share of the handle's layout", () => {
  const layout = [{ group: 'Who', fields: [{ row: ['vip', 'name'] }] }, '*'];
  const { names, part } = showParts({ layout }, { pick: ['perk', 'name', 'vip'] }, { pick: ['home'] });
  expect([names(0), names(1)]).toEqual([
    ['vip', 'name', 'perk'],
    ['home.city', 'home.zip'],
  ]);
  expect(part(1)).not.toHaveTextContent('Who');
});

test("a condition in one part's layout reads another part, and decides the input", async () => {
  const { names, submit, onSubmit } = showParts(
    { defaultValues: { name: 'Ada', vip: true, perk: 'Tea', home: { city: 'Bath', zip: '1' } } },
    { pick: ['perk'], layout: [{ group: 'Perks', when: { field: 'vip' }, fields: ['*'] }] },
    { pick: ['name', 'vip'], layout: ['vip'] },
  );
  expect([names(0), names(1)]).toEqual([['perk'], ['vip', 'name']]);
  await userEvent.click(screen.getByLabelText('Vip'));
  expect(names(0)).toEqual([]);
  await submit(1);
  await waitFor(() => expect(onSubmit).toHaveBeenCalledOnce());
  expect(onSubmit.mock.lastCall![0]).not.toHaveProperty('perk');
});

test('the part that picks a tag chooses the variant for all', async () => {
  const pay = z.discriminatedUnion('by', [
    z.object({ by: z.literal('cash') }),
    z.object({ by: z.literal('card'), holder: z.string() }),
  ]);
  const { names } = showParts({ schema: pay }, { pick: ['by'] }, { pick: ['holder'] });
  await userEvent.selectOptions(screen.getByRole('combobox'), 'Card');
  expect([names(0), names(1)]).toEqual([[], ['holder']]);
});
