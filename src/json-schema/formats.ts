import { format as builtIn } from '@cfworker/json-schema';
import { parseUrl } from '../util/urls.js';
import { isPattern } from './patterns.js';
import type { TextTest } from './types.js';

export type Formats = Readonly<Record<string, RegExp | ((text: string) => boolean)>>;

/** Where the library's check would refuse what controls and common servers give. */
const OWN_FORMATS: Formats = {
  // A time control knows no zone.
  time: (text) => builtIn.time!(text) || builtIn.time!(`${text}Z`),
  duration: /^-?P(?=.)(\d+Y)?(\d+M)?(\d+W)?(\d+D)?(T(?=.)(\d+H)?(\d+M)?(\d+([.,]\d+)?S)?)?$/,
  url: (text) => builtIn.uri!(text) || (/^\w+:\/\/\S+$/.test(text) && !!parseUrl(text)),
  uuid: (text) => builtIn.uuid!(text.replace(/^urn:uuid:/i, '')),
  hostname: (text) => builtIn.hostname!(text.replace(/\.$/, '')),
  regex: isPattern,
};

/** A format's check. An unknown format has none, and only describes. */
export function readFormat(name: string, formats: Formats = {}): TextTest | undefined {
  const check = [formats, OWN_FORMATS, builtIn].find((table) => Object.hasOwn(table, name))?.[name];
  if (!check) return undefined;
  // Unlike `test`, `search` keeps no state in a global expression.
  return { source: name, test: typeof check === 'function' ? check : (text) => text.search(check) >= 0 };
}

const ZOD_NAMES: Record<string, string> = {
  'date-time': 'datetime',
  'date-time-local': 'datetime',
  'time-local': 'time',
  uri: 'url',
  iri: 'url',
  'idn-email': 'email',
};

/** A format as nodes and issues name it. */
export const formatName = (name: string): string =>
  Object.hasOwn(ZOD_NAMES, name) ? ZOD_NAMES[name]! : name;
