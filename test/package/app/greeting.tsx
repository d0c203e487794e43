import { AutoForm } from 'formwright';
import { z } from 'zod';

const schema = z.object({ firstName: z.string() });

export function Greeting({ greet }: { greet: (name: string) => void }) {
  return <AutoForm schema={schema} onSubmit={(data) => greet(data.firstName)} />;
}
