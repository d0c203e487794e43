import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm, AutoFormSubmit } from 'formwright';
import type { Locale } from 'formwright';
import { ar } from 'formwright/locales/ar';
import { de } from 'formwright/locales/de';
import { en } from 'formwright/locales/en';
import { es } from 'formwright/locales/es';
import { fr } from 'formwright/locales/fr';
import { ja } from 'formwright/locales/ja';
import { pt } from 'formwright/locales/pt';
import { zh } from 'formwright/locales/zh';
import { createInstance } from 'i18next';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Guides/Translate a form', args: { onSubmit: fn() } } satisfies Meta;

const locales: Record<string, Locale> = { en, de, fr, es, pt, ja, zh, ar };

function LanguagePicker(props: { codes: string[]; value: string; onChange: (code: string) => void }) {
  return (
    <p lang="en">
      <label>
        Language{' '}
        <select value={props.value} onChange={(event) => props.onChange(event.target.value)}>
          {props.codes.map((code) => (
            <option key={code} value={code} lang={code}>
              {new Intl.DisplayNames(code, { type: 'language' }).of(code)}
            </option>
          ))}
        </select>
      </label>
    </p>
  );
}

const order = z.object({
  name: z.string().min(2),
  email: z.email(),
  weight: z.number().max(30),
  notes: z.array(z.string()),
});

const labels: Record<string, Record<string, string>> = {
  de: { Name: 'Name', Email: 'E-Mail', Weight: 'Gewicht', Notes: 'Notizen', Note: 'Notiz' },
  fr: { Name: 'Nom', Email: 'E-mail', Weight: 'Poids', Notes: 'Remarques', Note: 'Remarque' },
  es: { Name: 'Nombre', Email: 'Correo electrónico', Weight: 'Peso', Notes: 'Notas', Note: 'Nota' },
  pt: { Name: 'Nome', Email: 'E-mail', Weight: 'Peso', Notes: 'Observações', Note: 'Observação' },
  ja: { Name: '氏名', Email: 'メールアドレス', Weight: '重さ', Notes: 'メモ' },
  zh: { Name: '姓名', Email: '电子邮箱', Weight: '重量', Notes: '备注' },
  ar: { Name: 'الاسم', Email: 'البريد الإلكتروني', Weight: 'الوزن', Notes: 'الملاحظات', Note: 'ملاحظة' },
};

/** Submit the form, then change the language: the errors follow, and the values stay. */
export const Switchable: Story = {
  render: function Order({ onSubmit }) {
    const [code, setCode] = useState('de');
    return (
      <div lang={code}>
        <LanguagePicker codes={Object.keys(locales)} value={code} onChange={setCode} />
        <AutoForm
          schema={order}
          defaultValues={{ weight: 32.5 }}
          locale={locales[code]}
          translate={(text) => labels[code]?.[text]}
          onSubmit={onSubmit}
        />
      </div>
    );
  },
};

const invoice = z.object({
  customer: z.string().meta({ title: 'العميل' }),
  email: z.email().meta({ title: 'البريد الإلكتروني' }),
  phone: z.string().meta({ title: 'الهاتف' }),
  website: z.url().optional().meta({ title: 'الموقع الإلكتروني' }),
  issuedOn: z.date().meta({ title: 'تاريخ الإصدار' }),
  currency: z.enum(['AED', 'EGP', 'SAR']).meta({ title: 'العملة' }),
  lines: z
    .array(
      z.object({
        description: z.string().min(3).meta({ title: 'الوصف' }),
        quantity: z.int().min(1).default(1).meta({ title: 'الكمية' }),
        unitPrice: z.number().meta({ title: 'سعر الوحدة' }),
      }),
    )
    .min(1)
    .meta({ title: 'البنود' }),
  paid: z.boolean().meta({ title: 'مدفوعة' }),
});

export const RightToLeft: Story = {
  render: ({ onSubmit }) => (
    <div lang="ar">
      <AutoForm
        schema={invoice}
        locale={ar}
        fieldConfig={{
          phone: { inputType: 'tel' },
          lines: { itemName: 'بند', display: 'table' },
          paid: { inputType: 'switch' },
        }}
        defaultValues={{
          customer: 'مكتبة النور',
          email: '24accounts@example.com',
          phone: '+1 202 555 0123',
          website: 'https://example.com/',
          issuedOn: new Date('2026-03-02'),
          currency: 'SAR',
          lines: [
            { description: 'ورشة تصميم', quantity: 2, unitPrice: 640 },
            { description: 'خصم', quantity: 1, unitPrice: -80.5 },
          ],
        }}
        onSubmit={onSubmit}
      >
        <AutoFormSubmit>إرسال الفاتورة</AutoFormSubmit>
      </AutoForm>
    </div>
  ),
};

const booking = z.object({
  firstName: z.string().min(2, 'errors.tooShort'),
  room: z.enum(['single', 'double']).describe('Breakfast is included.'),
  guests: z.array(z.string()),
});

const i18n = createInstance();
void i18n.init({
  lng: 'fr',
  // Whole sentences are keys here, and may hold dots and colons.
  keySeparator: false,
  nsSeparator: false,
  resources: {
    en: { translation: { 'errors.tooShort': 'Enter your whole first name' } },
    fr: {
      translation: {
        'First name': 'Prénom',
        Room: 'Chambre',
        'Breakfast is included.': 'Le petit-déjeuner est compris.',
        Single: 'Simple',
        Double: 'Double',
        Guests: 'Invités',
        Guest: 'Invité',
        'errors.tooShort': 'Saisissez votre prénom en entier',
      },
    },
  },
});

export const WithI18next: Story = {
  name: 'With i18next',
  render: function Booking({ onSubmit }) {
    const { t } = useTranslation('translation', { i18n });
    return (
      <div lang={i18n.language}>
        <LanguagePicker
          codes={['en', 'fr']}
          value={i18n.language}
          onChange={(code) => void i18n.changeLanguage(code)}
        />
        <AutoForm
          schema={booking}
          locale={locales[i18n.language]}
          translate={(text) => t(text)}
          onSubmit={onSubmit}
        />
      </div>
    );
  },
};
