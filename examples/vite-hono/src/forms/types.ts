import type { FormDefinition } from 'formwright/builder';

export interface StoredForm {
  id: string;
  name: string;
  definition: FormDefinition;
}

export interface Answer {
  received: string;
  data: Record<string, unknown>;
}
