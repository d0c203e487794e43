// The oracle is the box itself: which digits stand on which side of the decimal mark. It uses none of the library.
import { cleanup, render, screen } from '@testing-library/react';
import fc from 'fast-check';
import { AutoForm, DefaultWidget } from 'formwright';
import { en } from 'formwright/locales/en';
import 'formwright/styles.css';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { paste, press } from './keyboard.js';

const SEED = Number(import.meta.env.VITE_SEED ?? 16);
const RUNS = Number(import.meta.env.VITE_RUNS ?? 3);

/** The decimal marks of numbers, and of money. */
const POINTS = {
  en: '..',
  de: ',,',
  'de-AT': ',,',
  'de-CH': '..',
  fr: ',,',
  'fr-CH': ',.',
  'en-IN': '..',
  'pt-BR': ',,',
};
const languages = fc.constantFrom(...Object.keys(POINTS));

function actsWith(characters: string, more: object[] = []) {
  const character = fc.constantFrom(...characters.split(''));
  const moves = fc.constantFrom('ArrowLeft', 'ArrowLeft', 'ArrowRight', 'Home', 'End');
  const act = fc.oneof(
    { weight: 3, arbitrary: fc.record({ move: moves, times: fc.integer({ min: 1, max: 3 }) }) },
    { weight: 1, arbitrary: fc.record({ select: fc.integer({ min: 1, max: 3 }) }) },
    { weight: 3, arbitrary: fc.record({ type: character }) },
    { weight: 3, arbitrary: fc.record({ remove: fc.constantFrom('Backspace', 'Delete') }) },
    {
      weight: 1,
      arbitrary: fc.record({ paste: fc.string({ unit: character, minLength: 1, maxLength: 3 }) }),
    },
    { weight: 2, arbitrary: fc.record({ language: languages }) },
    ...more.map((one) => fc.constant(one)),
  );
  return fc.array<any>(act, { minLength: 10, maxLength: 14 });
}

function open({ type, config, loaded }, language) {
  const [onSubmit, onChange] = [vi.fn(), vi.fn()];
  const props = {
    schema: z.object({ it: type }),
    fieldConfig: { it: config },
    defaultValues: { it: loaded },
  };
  const form = (code) => <AutoForm {...props} {...{ onSubmit, onChange }} locale={{ ...en, code }} />;
  const view = render(form(language));
  return {
    speak: (code) => view.rerender(form(code)),
    /** Gives the submitted value, or nothing if an error shows instead. */
    async submit() {
      view.container.querySelector('form')!.requestSubmit();
      const isRefused = () => !!screen.queryByRole('group', { name: 'There is a problem' });
      await expect.poll(() => onSubmit.mock.lastCall ?? isRefused(), { interval: 5 }).toBeTruthy();
      return onSubmit.mock.lastCall && { value: onSubmit.mock.lastCall[0].it };
    },
  };
}

/** The text and caret that an act should leave. */
function edited(text, start, end, act): [string, number] {
  const from = act.remove === 'Backspace' && start === end ? Math.max(0, start - 1) : start;
  const to = act.remove === 'Delete' && start === end ? end + 1 : end;
  const inserted = act.type ?? act.paste ?? '';
  return [text.slice(0, from) + inserted + text.slice(to), from + inserted.length];
}

async function perform(act) {
  for (let count = act.times ?? act.select ?? 1; count; count--) {
    if (act.paste) await paste(act.paste);
    else await press(act.move ?? act.type ?? act.remove ?? 'ArrowLeft', !!act.select);
  }
}

/** Always tried, as it leaves a grouping mark where a decimal mark could stand. */
const SHORTEN = [{ move: 'End', times: 1 }, ...Array.from({ length: 5 }, () => ({ remove: 'Backspace' }))];

const check = (acts, run) =>
  fc.assert(fc.asyncProperty(languages, acts, run).afterEach(cleanup), {
    seed: SEED,
    numRuns: RUNS + 1,
    examples: [['en', SHORTEN]],
    endOnFailure: true,
  });

/** `0012.50` and `12.5` are one number. */
const tidy = (digits) =>
  digits
    .replace(/^0+/, '')
    .replace(/\.0*$|(\.\d*[1-9])0+$/, '$1')
    .replace(/^(\.|$)/, '0$1');
const money = (inputType, currency) => ({ config: { inputType, currency }, isMoney: true });

const NUMERIC = {
  number: { type: z.number(), loaded: 1234.125 },
  'whole number': { type: z.int(), loaded: 25000, whole: true },
  euros: { type: z.number(), loaded: 1249.5, ...money('currency', 'EUR') },
  yen: { type: z.number(), loaded: 15000, whole: true, ...money('currency', 'JPY') },
  dinars: { type: z.number(), loaded: 1234567.125, ...money('currency', 'KWD') },
  decimal: { type: z.string(), loaded: '1.125', config: { inputType: 'decimal' } },
  'decimal dollars': { type: z.string(), loaded: '12345678901234567890.50', ...money('decimal', 'USD') },
  duration: {
    type: z.number(),
    loaded: 125,
    config: { inputType: 'duration', unit: 'hours', units: ['hours'] },
  },
  tags: { type: z.array(z.number()), loaded: [-1], config: { inputType: 'tags' }, starts: '1.125' },
};

test.for(Object.entries<any>(NUMERIC))(
  'random edits of %s give the number that the box shows',
  async ([name, widget]) => {
    const acts = actsWith('0001234579', [{ leave: true }, { point: true }]);
    await check(acts, async (first, all) => {
      const form = open(widget, first);
      const box = screen.getAllByRole<HTMLInputElement>('textbox')[0]!;
      let language = first;
      const point = () => POINTS[language][widget.isMoney ? 1 : 0];
      const digitsIn = (text) =>
        text
          .split(point())
          .map((part) => part.replace(/\D/g, ''))
          .join('.');
      box.focus();
      if (widget.starts) await paste(widget.starts.replace('.', point()));
      let expected = widget.starts ?? String(widget.loaded);

      const tags = [-1];
      for (const given of all) {
        // A second decimal mark would make text whose meaning nobody knows.
        if ((given.point && box.value.includes(point())) || (given.leave && name === 'tags')) continue;
        const act = given.point ? { type: point() } : given;
        if (act.language && act.language !== language && name === 'tags') {
          // A change of language ends the tag.
          if (expected === '.') continue;
          if (expected && !tags.includes(Number(expected))) tags.push(Number(expected));
          expected = '';
        }
        if (act.language) form.speak((language = act.language));
        else if (act.leave) await press('Tab').then(() => press('Tab', true));
        else if (act.move || act.select) await perform(act);
        else {
          // Backspace in the empty box takes the last tag away.
          if (!box.value && act.remove === 'Backspace') tags.pop();
          const [text, caret] = edited(box.value, box.selectionStart, box.selectionEnd, act);
          await perform(act);
          expected = digitsIn(text);
          expect(digitsIn(box.value.slice(0, box.selectionStart!)), 'before the caret').toBe(
            digitsIn(text.slice(0, caret)),
          );
        }
        expect(tidy(digitsIn(box.value)), `in ${box.value}`).toBe(tidy(expected));
      }

      const sent = await form.submit();
      const isTooLong = expected.length > 15 && typeof widget.loaded !== 'string';
      if (!sent)
        return void expect(
          !/\d/.test(expected) || isTooLong || (widget.whole && expected.includes('.')),
          `${box.value} is refused`,
        ).toBe(true);
      if (name === 'tags')
        expect(sent.value).toEqual([...new Set(/\d/.test(expected) ? [...tags, Number(expected)] : tags)]);
      else if (typeof sent.value === 'string') expect(tidy(sent.value)).toBe(tidy(expected));
      else expect(sent.value).toBe(Number(expected));
    });
  },
);

const lowerCasing = (props) => (
  <DefaultWidget {...props} onChange={(text) => props.onChange(text?.toLowerCase())} />
);
const asText = (inputType, more = {}) => ({
  type: z.string(),
  loaded: 'ab.12',
  config: { inputType, ...more },
});

const VERBATIM = {
  text: asText('text'),
  password: asText('password'),
  textarea: asText('textarea'),
  tel: asText('tel'),
  url: asText('url'),
  color: asText('color'),
  code: asText('code'),
  combobox: asText('combobox', { creatable: true, options: ['other'] }),
  'lower-cased email': { ...asText('email', { component: lowerCasing }), read: (text) => text.toLowerCase() },
  json: {
    type: z.number(),
    loaded: 12345,
    config: { inputType: 'json' },
    characters: '123456789',
    read: Number,
  },
};

test.for(Object.entries<any>(VERBATIM))(
  'random edits of %s give the text that was typed',
  async ([name, widget]) => {
    const { characters = 'XYZ0.', read = String } = widget;
    await check(actsWith(characters), async (language, all) => {
      const form = open(widget, language);
      if (name === 'code') await expect.poll(() => document.querySelector('.cm-content')).toBeTruthy();
      screen.getByLabelText('It').focus();
      await press('End');
      // Some of these controls do not tell where their caret is, so it is worked out here.
      let text = String(widget.loaded);
      let [start, end] = [text.length, text.length];
      for (const act of all) {
        if (act.language) {
          form.speak(act.language);
          continue;
        }
        await perform(act);
        if (act.select) start = Math.max(0, start - act.select);
        else if (act.move) {
          const steps = start < end ? act.times - 1 : act.times;
          const to = { Home: 0, End: text.length, ArrowLeft: start - steps, ArrowRight: end + steps }[
            act.move
          ];
          start = end = Math.min(text.length, Math.max(0, to));
        } else {
          [text, start] = edited(text, start, end, act);
          end = start;
        }
      }
      const sent = await form.submit();
      if (sent || (text && text.length < 16)) expect(sent).toEqual({ value: read(text) });
    });
  },
);

test.for<[string, z.ZodType, string, string]>([
  ['date', z.iso.date(), '2026-03-02', ''],
  ['datetime', z.iso.datetime({ local: true }), '2026-03-02T09:00:00', ':00'],
])('random edits of a %s give the one that its control shows', async ([, type, loaded, seconds]) => {
  await check(actsWith('0123'), async (language, all) => {
    const form = open({ type, config: {}, loaded }, language);
    const control = screen.getByLabelText<HTMLInputElement>('It');
    control.focus();
    for (const act of all) {
      const shown = control.value;
      if (!act.language) await perform(act);
      else {
        form.speak(act.language);
        expect(control.value).toBe(shown);
      }
    }
    const isWhole = /^[1-9]\d{3}-/.test(control.value);
    expect(await form.submit()).toEqual(isWhole ? { value: control.value + seconds } : undefined);
  });
});
