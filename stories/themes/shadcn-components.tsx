// Stands for an app's `components/ui` folder: Radix under shadcn/ui's names and props, in a rounder house style.
import {
  Checkbox as Tick,
  Label as Caption,
  RadioGroup as Radios,
  Select as Picker,
  Switch as Lever,
} from 'radix-ui';
import { BOX, buttonOf, EDGE, FOCUS, styled } from './shadcn-house.js';

export { InputGroup, InputGroupAddon, InputGroupInput, Textarea } from './shadcn-house.js';

export const Button = buttonOf('button');
export const Input = styled('input', 'input', `${BOX} block h-9`);
export const Label = styled(Caption.Root, 'label', 'select-none');

const TickBox = styled(
  Tick.Root,
  'checkbox',
  `${EDGE} grid size-4 place-content-center rounded-sm aria-checked:bg-primary`,
);

export const Checkbox = (props: Tick.CheckboxProps) => (
  <TickBox {...props}>
    <Tick.Indicator className="-mt-0.5 h-2.5 w-1.5 rotate-45 border-r-2 border-b-2 border-primary-foreground" />
  </TickBox>
);

const Track = styled(
  Lever.Root,
  'switch',
  `${FOCUS} flex h-4.5 w-8 items-center rounded-full bg-muted-foreground/60 px-0.5 aria-checked:justify-end aria-checked:bg-primary`,
);

export const Switch = (props: Lever.SwitchProps) => (
  <Track {...props}>
    <Lever.Thumb className="size-3.5 rounded-full bg-background" />
  </Track>
);

export const RadioGroup = styled(Radios.Root, 'radio-group', 'grid gap-3');
const Ring = styled(Radios.Item, 'radio-group-item', `${EDGE} grid size-4 place-content-center rounded-full`);

export const RadioGroupItem = (props: Radios.RadioGroupItemProps) => (
  <Ring {...props}>
    <Radios.Indicator className="size-2 rounded-full bg-primary" />
  </Ring>
);

export const Select = Picker.Root;
export const SelectGroup = Picker.Group;
export const SelectValue = Picker.Value;
export const SelectLabel = styled(Picker.Label, 'select-label', 'px-2 py-1.5 text-xs text-muted-foreground');
export const SelectTrigger = styled(
  Picker.Trigger,
  'select-trigger',
  `${BOX} flex h-9 items-center justify-between after:-mt-1 after:size-2 after:rotate-45 after:border-r after:border-b data-placeholder:text-muted-foreground`,
);

export const SelectContent = ({ children, ...props }: Picker.SelectContentProps) => (
  <Picker.Portal>
    <Picker.Content
      position="popper"
      sideOffset={4}
      {...props}
      className="z-50 max-h-72 w-(--radix-select-trigger-width) rounded-2xl border border-border bg-popover p-1 text-sm shadow-md"
    >
      <Picker.Viewport>{children}</Picker.Viewport>
    </Picker.Content>
  </Picker.Portal>
);

const Item = styled(
  Picker.Item,
  'select-item',
  'rounded-xl px-2 py-1.5 outline-hidden focus:bg-accent focus:text-accent-foreground data-disabled:opacity-50',
);

export const SelectItem = ({ children, ...props }: Picker.SelectItemProps) => (
  <Item {...props}>
    <Picker.ItemText>{children}</Picker.ItemText>
  </Item>
);
