import { print } from '../../.storybook/inspector/print.js';
import type { WidgetName } from './options.js';
import packsText from './packs.tsx?raw';
import samplesText from './samples.ts?raw';

/** The explorer's form, as a file to copy. */
export function sourceOf(name: WidgetName, config: object): string {
  const [, field] = new RegExp(`^  ${name}: (.*),$`, 'm').exec(samplesText)!;
  const isOwn = name === 'packs';
  const head = isOwn
    ? packsText.replace('defineWidget', 'AutoForm, defineWidget').replaceAll('export ', '')
    : "import { AutoForm } from 'formwright';\nimport { z } from 'zod';\n";
  return `${head.replace('import { z }', "import 'formwright/styles.css';\nimport { z }")}
const schema = z.object({
  example: ${field},
});

export const Example = () => (
  <AutoForm
    schema={schema}${isOwn ? '\n    formComponents={packs}' : ''}
    fieldConfig={{
      example: ${print(config).replaceAll('\n', '\n      ')},
    }}
    onSubmit={(data) => console.log(data)}
  />
);
`;
}
