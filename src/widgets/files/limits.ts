import { isCall } from '../../config/calls.js';
import { CALL } from '../../config/conditions.js';
import type { Call } from '../../config/types.js';
import type { FileOptions } from '../../config/widget-options.js';
import { dependenciesOf } from '../../model/dynamic/dependencies.js';
import type { Reader } from '../../model/dynamic/dependencies.js';
import type { Field } from '../../model/field.js';
import { inputTypeOf } from '../../model/text.js';
import { isList } from '../../schema/nodes.js';
import type { FieldNode, FileNode } from '../../schema/nodes.js';
import { isOneOf } from '../../util/objects.js';

export interface Limits {
  /** Types such as `image/png` or `image/*`, and endings such as `.pdf`. */
  accept: readonly string[];
  min?: number;
  max?: number;
}

export const itemOf = (node: FieldNode): FieldNode => (isList(node) ? node.item() : node);

/** The limits that config sets, on the field or on its item. */
export function configuredLimits({ config }: Field): Pick<FileOptions, 'accept' | 'maxSize'> {
  const { accept = config.item?.accept, maxSize = config.item?.maxSize } = config;
  return { accept, maxSize };
}

/** What sends a file, from the config of the field or of its item. */
export function uploadOf(field: Field): Exclude<FileOptions['upload'], Call> {
  const upload = field.config.upload ?? field.config.item?.upload;
  if (!isCall(upload)) return upload;
  return (file, tools) => {
    // It reads the values once, as the upload starts.
    const reader: Reader = { reads: new Map(), onStale() {} };
    const dependencies = dependenciesOf(field.model);
    try {
      return dependencies.scope(field, reader)[CALL]!(upload, { file, ...tools });
    } finally {
      dependencies.release(reader);
    }
  };
}

/** What a file must be: as the schema says, or else as the config does. */
export function limitsOf(field: Field): Limits {
  const item = itemOf(field.node);
  const given = configuredLimits(field);
  const { mime, min, max = given.maxSize } = item.kind === 'file' ? item : ({} as Partial<FileNode>);
  const accept = mime ?? given.accept ?? (isOneOf(inputTypeOf(field), ['image', 'avatar']) ? 'image/*' : []);
  return {
    accept: typeof accept === 'string' ? accept.split(',').flatMap((rule) => rule.trim() || []) : accept,
    min,
    max,
  };
}

/** Otherwise each file has to be read or uploaded before it is a value. */
export const holdsFiles = (field: Field): boolean => !uploadOf(field) && itemOf(field.node).kind !== 'string';
