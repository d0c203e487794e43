'use client';

import { AutoForm as Form } from 'formwright';
import type { AutoFormProps } from 'formwright';
import type { Schema } from 'formwright/core';
import { createTheme } from 'formwright/shadcn';

import { Button } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/checkbox';
import { Input } from '@/components/ui/input';
import { InputGroup, InputGroupAddon, InputGroupInput } from '@/components/ui/input-group';
import { Label } from '@/components/ui/label';
import { RadioGroup, RadioGroupItem } from '@/components/ui/radio-group';
import {
  Select,
  SelectContent,
  SelectGroup,
  SelectItem,
  SelectLabel,
  SelectTrigger,
  SelectValue,
} from '@/components/ui/select';
import { Switch } from '@/components/ui/switch';
import { Textarea } from '@/components/ui/textarea';

export const theme = createTheme({
  Button,
  Checkbox,
  Input,
  InputGroup,
  InputGroupAddon,
  InputGroupInput,
  Label,
  RadioGroup,
  RadioGroupItem,
  Select,
  SelectContent,
  SelectGroup,
  SelectItem,
  SelectLabel,
  SelectTrigger,
  SelectValue,
  Switch,
  Textarea,
});

/** Formwright's form, drawn with this app's components. */
export function AutoForm<S extends Schema, W = object>(props: AutoFormProps<S, W>) {
  return <Form<S, W> theme={theme} {...props} />;
}
