import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { fromJSONSchema } from 'formwright/json-schema';
import { fn } from 'storybook/test';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Gallery/Other schemas/Large', args: { onSubmit: fn() } } satisfies Meta;

const text = (description: string) => ({ type: 'string', description });
const count = (description: string, fallback?: number) => ({
  type: 'integer',
  description,
  default: fallback,
});
const flag = (description: string) => ({ type: 'boolean', description, default: false });
const list = (description: string) => ({ type: 'array', description, items: { type: 'string' } });
const group = (description: string, properties: object, required: string[] = []) => ({
  type: 'object',
  description,
  properties,
  required,
});

const site = group(
  'One host name and what it serves.',
  {
    upstream: {
      description: 'Where requests go.',
      oneOf: [
        { type: 'string', title: 'Single' },
        {
          title: 'Pool',
          ...group('Several servers that share the load.', {
            servers: list('Their addresses.'),
            strategy: {
              enum: ['round-robin', 'least-busy', 'random'],
              description: 'How a server is picked.',
            },
          }),
        },
      ],
    },
    aliases: list('Further host names.'),
    compress: {
      description: 'Compresses answers.',
      oneOf: [{ type: 'boolean' }, { enum: ['gzip', 'zstd'] }],
    },
    cache: group('Keeps answers for later requests.', {
      seconds: count('How long an answer stays fresh.', 60),
      megabytes: count('The most that is kept.', 256),
      serveStale: flag('Answers from the cache while the upstream is down.'),
    }),
    rateLimit: group('Refuses clients that ask too often.', {
      perMinute: count('Requests for each client.', 600),
      exempt: list('Networks that are never limited.'),
    }),
    headers: {
      type: 'object',
      description: 'Added to each answer.',
      additionalProperties: { type: 'string' },
    },
    maintenance: flag('Shows a holding page in place of the site.'),
  },
  ['upstream'],
);

const gateway = fromJSONSchema({
  type: 'object',
  properties: {
    name: text('Shown in logs and alerts.'),
    workers: {
      type: ['integer', 'string'],
      description:
        'How many processes answer requests. Give a number, or a share of the cores such as 50%. Each process keeps its own connections to every upstream, so more is not always faster.',
    },
    encryption: group('Certificates and ciphers.', {
      contact: { ...text('Is told before a certificate expires.'), format: 'email' },
      minimumVersion: { enum: ['1.2', '1.3'], default: '1.2', description: 'Older clients are refused.' },
      redirect: flag('Sends plain HTTP on to HTTPS.'),
    }),
    logging: group('What is written, and where.', {
      level: {
        enum: ['error', 'warning', 'info', 'debug'],
        default: 'info',
        description: 'The least that is logged.',
      },
      file: text('Without one, logs go to the console.'),
      keepDays: count('Older logs are deleted.', 14),
    }),
    timeouts: group('In seconds.', {
      connect: count('For reaching an upstream.', 5),
      answer: count('For its first byte.', 30),
      idle: count('Before an unused connection closes.', 90),
    }),
    trustedProxies: list('Networks whose forwarding headers are believed.'),
    sites: { type: 'object', additionalProperties: site },
  },
  required: ['name'],
});

const stored = {
  name: 'edge-1',
  workers: 4,
  encryption: { redirect: true },
  sites: {
    'shop.example.com': { upstream: 'shop:8080', compress: 'zstd', cache: { seconds: 300 } },
    'api.example.com': { upstream: { servers: ['api-1:9000', 'api-2:9000'] } },
  },
};

export const Sparse: Story = {
  render: ({ onSubmit }) => <AutoForm sparse schema={gateway} defaultValues={stored} onSubmit={onSubmit} />,
};
