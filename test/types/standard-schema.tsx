import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { Schema } from 'effect';
import { AutoForm } from 'formwright';
import { fromStandardSchema } from 'formwright/json-schema';
import * as v from 'valibot';
import { typeOf } from './expect.js';

const valibot = fromStandardSchema(
  toStandardJsonSchema(v.object({ seats: v.pipe(v.string(), v.transform(Number)) })),
);
const arktype = fromStandardSchema(type({ seats: 'string.numeric.parse' }));
const effect = fromStandardSchema(
  Schema.toStandardJSONSchemaV1(Schema.toStandardSchemaV1(Schema.Struct({ seats: Schema.NumberFromString }))),
);

export const forms = [
  <AutoForm
    key="v"
    schema={valibot}
    defaultValues={{ seats: '1' }}
    onSubmit={({ seats }) => typeOf(seats).is<number>()}
  />,
  <AutoForm
    key="a"
    schema={arktype}
    defaultValues={{ seats: '1' }}
    onSubmit={({ seats }) => typeOf(seats).is<number>()}
  />,
  <AutoForm
    key="e"
    schema={effect}
    defaultValues={{ seats: '1' }}
    onSubmit={({ seats }) => typeOf(seats).is<number>()}
  />,
  // @ts-expect-error The input is text.
  <AutoForm key="input" schema={valibot} defaultValues={{ seats: 1 }} />,
  // @ts-expect-error There is no such field.
  <AutoForm key="config" schema={arktype} fieldConfig={{ seat: {} }} />,
];

// @ts-expect-error A bare Valibot schema cannot describe itself.
fromStandardSchema(v.object({}));
