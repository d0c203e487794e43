import { defineWidget } from 'formwright';
import { z } from 'zod';

export const packOptions = z.object({
  size: z.int().positive().default(6).describe('How many make a pack.'),
});

export const packs = defineWidget({
  name: 'packs',
  options: packOptions,
  validate: (count: number, { options }) => count % options.size !== 0 && `Order in packs of ${options.size}`,
  component: ({ ui, inputProps, text, onTextChange, config }) => (
    <ui.Input
      {...inputProps}
      value={text}
      suffix={`${config.size} to a pack`}
      onChange={(event) => onTextChange(event.target.value)}
    />
  ),
});
