const text = { type: 'string' };
const answered = (key, test) => ({ required: [key], properties: { [key]: test } });

/** A form with what the builder writes: questions of each kind, a list, an either/or section and logic. */
export const booking = {
  schema: {
    type: 'object',
    properties: {
      name: { ...text, title: 'Your name', minLength: 2, errorMessage: 'Give your whole name' },
      email: { ...text, format: 'email' },
      arrival: { ...text, format: 'time' },
      room: { title: 'Room', enum: ['single', 'double'], default: 'double' },
      pet: { type: 'boolean' },
      petName: text,
      guests: { type: 'array', maxItems: 4, items: { $ref: '#/$defs/Guest' } },
      payment: {
        type: 'object',
        oneOf: [
          { title: 'Cash', type: 'object', ...answered('kind', { const: 'cash' }) },
          {
            title: 'Voucher',
            type: 'object',
            properties: { kind: { const: 'voucher' }, code: { ...text, pattern: '^[A-Z]{4}$' } },
            required: ['kind', 'code'],
          },
        ],
      },
    },
    required: ['name', 'room'],
    allOf: [
      { if: answered('pet', { const: true }), then: { required: ['petName'] } },
      {
        if: answered('room', { const: 'single' }),
        then: {
          properties: {
            petName: {
              not: { type: ['string', 'number', 'boolean', 'object', 'array', 'null'] },
              errorMessage: 'Single rooms take no pets',
            },
          },
        },
      },
    ],
    $defs: {
      Guest: {
        type: 'object',
        properties: { name: text, age: { type: 'integer', minimum: 0, maximum: 120 } },
        additionalProperties: false,
      },
    },
  },
  fieldConfig: { petName: { when: { field: 'pet', is: true } }, room: { inputType: 'radio' } },
  layout: ['name', 'email', '*'],
  values: { email: 'ada@example.com', guests: [] },
};

export const FORMAT_SAMPLES = {
  email: ['a@b', 'a.b+c@ex-ample.co', '"a b"@c.d', 'a@[1.2.3.4]', 'a@[IPv6:::1]', 'a..b@c', 'é@b.c', 'a`@b'],
  hostname: ['a', 'a.b.', 'a-b.c1', '-a', 'a_b'],
  ipv4: ['1.2.3.4', '01.2.3.255', '256.1.1.1'],
  ipv6: ['::1', '1:2:3:4:5:6:7:8', '::ffff:1.2.3.4', '1::2::3', 'fe80::1%eth0'],
  uri: [
    'https://a.b/c?d=e#f',
    'mailto:a@b',
    'a:',
    'http://u:p@[::1]:80/%20',
    'x://',
    'x://[v1.a]',
    'a:/b//c',
  ],
  url: ['https://a.b/é', 'http://a b', 'www.a.b', 'ftp://a:21'],
  uuid: ['123e4567-e89b-02d3-0456-426614174000', 'urn:uuid:123E4567-e89b-12d3-a456-426614174000'],
  date: ['2024-02-29', '2023-02-29', '1900-02-29', '2000-02-29', '0000-02-29', '2023-12-31'],
  time: ['10:00:00', '10:00', '23:59:60Z', '00:29:60+00:30', '15:59:60-08:00', '10:00:00.25+01:00'],
  'date-time': [
    '2024-02-29T10:00:00Z',
    '2024-01-01 23:59:60z',
    '2024-01-01t10:00:00.5-01:30',
    '2024-01-01T10:00:00',
  ],
  'date-time-local': ['2024-01-01T10:00'],
  'time-local': ['10:00'],
  duration: ['P1Y2M3DT4H5M6.5S', '-P2W', 'PT', 'P'],
  'json-pointer': ['', '/a/~0~1', 'a', '/~2'],
  regex: ['^a+$', '(', '\\_'],
};
