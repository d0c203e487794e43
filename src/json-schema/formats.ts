import { format as builtIn } from '@cfworker/json-schema';
import { parseUrl } from '../util/urls.js';
import { isPattern } from './patterns.js';
import type { TextTest } from './types.js';

export type Formats = Readonly<Record<string, RegExp | ((text: string) => boolean)>>;

// A time control knows no zone.
const isTime = (text: string) => builtIn.time!(text) || builtIn.time!(`${text}Z`);

/** As in HTML, it may lack its seconds too. */
const isLocalTime = (text: string) => isTime(text.replace(/^\d\d:\d\d(?!:)/, '$&:00'));

/** Where the library has no check, or one that would refuse what controls and common servers give. */
const OWN_FORMATS: Formats = {
  time: isTime,
  'time-local': isLocalTime,
  'date-time-local': (text) => {
    const [, date = '', time = ''] = /^(.{10})[T ](.+)$/i.exec(text) ?? [];
    return builtIn.date!(date) && isLocalTime(time);
  },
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
