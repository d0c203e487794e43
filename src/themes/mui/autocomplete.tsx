'use client';
import MuiAutocomplete from '@mui/material/Autocomplete';
import type {
  AutocompleteRenderGroupParams,
  AutocompleteRenderInputParams,
} from '@mui/material/Autocomplete';
import InputAdornment from '@mui/material/InputAdornment';
import ListItemText from '@mui/material/ListItemText';
import ListSubheader from '@mui/material/ListSubheader';
import { useMemo } from 'react';
import type { HTMLAttributes, ReactNode } from 'react';
import type { Choice } from '../../widgets/contract.js';
import { posted } from '../../widgets/posted.js';
import type { OwnWidgetProps } from '../../widgets/view.js';
import { useKitCombobox } from '../kit-combobox.js';
import { Box } from './inputs.js';
import { useFieldDefaults } from './look.js';

type Slots = AutocompleteRenderInputParams['slotProps'];

/** Version 7 has these under other names. */
function slotsOf(params: AutocompleteRenderInputParams): Pick<Slots, 'input' | 'htmlInput'> {
  const older = params as unknown as { InputProps: Slots['input']; inputProps: Slots['htmlInput'] };
  return params.slotProps ?? { input: older.InputProps, htmlInput: older.inputProps };
}

const adorned = (position: 'start' | 'end', affix: ReactNode, own: ReactNode) =>
  affix == null ? (
    own
  ) : (
    <>
      <InputAdornment position={position} sx={{ mx: 0.5 }}>
        {affix}
      </InputAdornment>
      {own}
    </>
  );

/** MUI's own markup for a group is a list inside a list, which a listbox may not hold. */
const renderGroup = ({ key, group, children }: AutocompleteRenderGroupParams) => (
  <div key={key} role="group" aria-label={group || undefined}>
    {group && (
      <ListSubheader aria-hidden component="div" disableSticky sx={{ background: 'none' }}>
        {group}
      </ListSubheader>
    )}
    {children}
  </div>
);

export function Autocomplete(props: OwnWidgetProps): ReactNode {
  const { inputProps, status, prefix, suffix, messages } = props;
  const { id, name: _name, className, disabled, readOnly, ...attributes } = inputProps;
  const box = useKitCombobox(props);
  const { many, chosen, items } = box;
  const { size } = useFieldDefaults();
  // A copy, so that MUI also reports it when the chosen option is picked again.
  const [first] = chosen;
  const single = useMemo(() => (first ? { ...first } : null), [first]);

  function renderInput(params: AutocompleteRenderInputParams) {
    const { input, htmlInput } = slotsOf(params);
    return (
      <Box
        {...input}
        {...{ status, disabled, readOnly }}
        startAdornment={adorned('start', prefix, input.startAdornment)}
        endAdornment={adorned('end', suffix, input.endAdornment)}
        inputProps={{ ...attributes, ...htmlInput, placeholder: box.placeholder }}
      />
    );
  }
  return (
    <div {...box.frameProps}>
      <MuiAutocomplete<Choice, boolean>
        {...{ id, className, disabled, readOnly, size, renderInput, renderGroup }}
        multiple={many}
        open={box.open}
        onOpen={() => box.show(true)}
        onClose={(_, reason) => reason.endsWith('Option') || box.show(false)}
        options={items}
        filterOptions={(all) => all}
        groupBy={items.some(({ group }) => group) ? ({ group = '' }) => group : undefined}
        getOptionKey={({ token }) => token}
        getOptionDisabled={(option) => !!option.disabled && !chosen.includes(option)}
        isOptionEqualToValue={(one, other) => one.token === other.token}
        noOptionsText={box.note || messages.optionsFailed}
        clearText={messages.clear}
        value={many ? chosen : single}
        inputValue={box.typed ?? (many ? '' : (chosen[0]?.label ?? ''))}
        onChange={(event, _, reason, details) => {
          const erases = 'key' in event && (event.key === 'Backspace' || event.key === 'Delete');
          if (reason === 'removeOption' && erases) box.remove(details!.option);
          else if (reason !== 'clear') box.choose(details!.option);
          else if (event.type === 'change') props.onChange(undefined);
          else box.clear();
        }}
        slotProps={{ listbox: { component: 'div', onScroll: box.onScroll } }}
        renderOption={({ key, ...optionProps }, { label, description }) => (
          <div key={key} {...(optionProps as HTMLAttributes<HTMLElement>)}>
            {description ? <ListItemText primary={label} secondary={description} /> : label}
          </div>
        )}
        renderValue={
          many
            ? (_, getItemProps) =>
                chosen.map((choice, index) => {
                  const {
                    key: _key,
                    onDelete: _onDelete,
                    disabled: _disabled,
                    ...itemProps
                  } = getItemProps({ index }) as ReturnType<typeof getItemProps> & { key: number };
                  return (
                    <span key={choice.token} {...itemProps}>
                      {box.chip(choice)}
                    </span>
                  );
                })
            : undefined
        }
      />
      {posted(inputProps, box.posts)}
    </div>
  );
}
