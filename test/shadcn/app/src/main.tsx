import { createRoot } from 'react-dom/client';
import { z } from 'zod';
import { AutoForm } from '@/components/auto-form';

const booking = z.object({ name: z.string(), room: z.enum(['single', 'suite']), breakfast: z.boolean() });

createRoot(document.querySelector('main')!).render(
  <AutoForm
    schema={booking}
    layout={[{ tabs: [{ title: 'Stay', fields: ['*'] }] }]}
    onSubmit={({ name, room, breakfast }) => {
      document.title = JSON.stringify({ name: name.trim(), room, breakfast });
    }}
  />,
);
