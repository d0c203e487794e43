import { act, screen } from '@testing-library/react';
import { parseSubmission } from 'formwright/server';
import { beforeEach, expect, test } from 'vitest';
import { z } from 'zod';
import { enter, showSaving } from './support.js';

const CARD = '4242424242424242';
const KEYS = `password1 accesstoken totp recoveryCode backup_codes newpassword passwordconfirm clientsecret
  secretkey apikey2 cvv2 mfaCode 2faCode cardnumber pincode`.split(/\s+/);

/** The draft and the server's failure after the value has been typed into a field. */
async function keptOf(key, field, config) {
  const schema = z.object({ name: z.string(), [key]: field });
  const fieldConfig = { [key]: { label: 'It', ...config } };
  const form = showSaving(schema, { fieldConfig, draft: { name: 'f' } });
  await act(async () => {});
  enter('Name', 'Ada');
  enter('It', CARD);
  await form.submit();
  const { formData } = form.onSubmit.mock.lastCall![1];
  enter('It', '');
  enter('It', CARD);
  enter('Name', 'Bo');
  form.unmount();
  // This server has no config, and learns of it from the post.
  const failure = await parseSubmission(
    schema.refine(() => false),
    formData,
  );
  return [localStorage.getItem('formwright:f')!, JSON.stringify(failure)].map((text) => text.includes(CARD));
}

beforeEach(() => localStorage.clear());

test.each<[string, any, object]>([
  ['number', z.creditCard(), {}],
  ['word', z.string(), { inputProps: { type: 'password' } }],
  ['word', z.string(), { autoComplete: 'current-password' }],
  ['digits', z.string(), { autoComplete: 'billing cc-number' }],
  ['digits', z.string(), { inputProps: { autoComplete: 'one-time-code' } }],
  ...KEYS.map((key): any => [key, z.string(), {}]),
])('%s is neither stored nor echoed (%#)', async (key, field, config) => {
  expect(await keptOf(key, field, config)).toEqual([false, false]);
});

test.each(['secretary', 'passport', 'postalCode', 'shipping', 'passwordless', 'footprint'])(
  '%s is no secret',
  async (key) => expect(await keptOf(key, z.string(), {})).toEqual([true, true]),
);

test('a password gets the password box, and its hint does not', () => {
  showSaving(z.object({ password: z.string(), passwordAgain: z.string(), passwordHint: z.string() }));
  const types = ['Password', 'Password again', 'Password hint'].map(
    (label) => screen.getByLabelText<HTMLInputElement>(label).type,
  );
  expect(types).toEqual(['password', 'password', 'text']);
});
