import type { ComponentType, HTMLAttributes, InputHTMLAttributes, ReactNode, Ref } from 'react';

/** Attributes for an element, ready to spread. */
type Attributes = HTMLAttributes<HTMLElement>;

export type OptionsLook = 'list' | 'buttons' | 'stars' | 'swatches';

/** Holds `Option`s if its look is `list`, and `Segment`s otherwise. */
export interface OptionsProps {
  rootProps: Attributes;
  look: OptionsLook;
  columns?: number;
  /** The heading of one group of options. `rootProps` already names the group. */
  title?: string;
  /** For a kit whose radio group holds the value. Absent for checkboxes, and for a group inside the group. */
  selection?: { token: string; onChange: (token: string) => void };
  /** Buttons such as "Clear". */
  actions?: ReactNode;
  children: ReactNode;
}

/** A radio or checkbox that is drawn as a button, a star or a colour. */
export interface SegmentProps {
  look: Exclude<OptionsLook, 'list'>;
  /** For a native input, which may be invisible but must take focus. */
  inputProps: InputHTMLAttributes<HTMLInputElement>;
  label: string;
  /** Give it the id `${inputProps.id}-description`. */
  description?: string;
  /** It is chosen, or is a star below the chosen one. */
  on: boolean;
  color?: string;
}

export interface SliderProps {
  /** For a native range input. */
  inputProps: InputHTMLAttributes<HTMLInputElement>;
  /** For a slider that is no native input. */
  onChange: (value: number) => void;
  blank: boolean;
  prefix: ReactNode;
  /** The value as text. */
  children: ReactNode;
}

/** Things side by side, which wrap. `parts` share the width, as a date range's ends do. */
export interface ClusterProps {
  rootProps?: Attributes;
  kind: 'chips' | 'parts';
  children: ReactNode;
}

/** One value of a list. */
export interface ChipProps {
  label: string;
  /** Absent if it cannot be removed. */
  removeProps?: { 'aria-label': string; onClick: () => void };
}

export interface ListboxOption {
  key: string;
  optionProps: Attributes;
  label: string;
  description?: string;
  /** The keyboard or the pointer is on it. */
  active: boolean;
  chosen: boolean;
}

/** A combobox's text box, and the list that drops down from it. Keep the list mounted while it is closed. */
export interface ListboxProps {
  open: boolean;
  listProps: Attributes & { ref: Ref<never> };
  groups: readonly { name: string | undefined; options: readonly ListboxOption[] }[];
  /** Shown under the options, as while they load. */
  note: ReactNode;
  children: ReactNode;
}

export interface DropZoneProps {
  rootProps: Attributes;
  /** For a native file input, which may be invisible but must take focus. */
  inputProps: InputHTMLAttributes<HTMLInputElement>;
  /** Files are being dragged over it. */
  active: boolean;
  prompt: string;
  /** The types and size that it takes. Give it the id `${inputProps.id}-limits`. */
  limits: string;
  /** For an avatar: the round picture, which may be empty. */
  avatar?: ReactNode;
}

export interface FileItemProps {
  name: string;
  /** Its size, or what went wrong. */
  detail?: string;
  failed?: boolean;
  preview?: ReactNode;
  /** While it is on its way. `value` runs from 0 to 1, and is absent if unknown. */
  progressProps?: { 'aria-label': string; value: number | undefined };
  actions: ReactNode;
}

/** The building blocks of the richer widgets. */
export interface WidgetTemplates {
  Options: ComponentType<OptionsProps>;
  Segment: ComponentType<SegmentProps>;
  Slider: ComponentType<SliderProps>;
  Cluster: ComponentType<ClusterProps>;
  Chip: ComponentType<ChipProps>;
  Listbox: ComponentType<ListboxProps>;
  DropZone: ComponentType<DropZoneProps>;
  FileItem: ComponentType<FileItemProps>;
}
