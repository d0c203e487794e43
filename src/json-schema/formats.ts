import { format as builtIn } from '@cfworker/json-schema';
import { isPattern } from './patterns.js';

export type Formats = Readonly<Record<string, RegExp | ((text: string) => boolean)>>;

/** Where the validator's own check would refuse what controls and common servers give. */
const OWN_FORMATS: Formats = {
  // A time control knows no zone.
  time: (text) => builtIn.time!(text) || builtIn.time!(`${text}Z`),
  duration: /^-?P(?=.)(\d+Y)?(\d+M)?(\d+W)?(\d+D)?(T(?=.)(\d+H)?(\d+M)?(\d+([.,]\d+)?S)?)?$/,
  url: (text) => builtIn.uri!(text) || (/^\w+:\/\/\S+$/.test(text) && URL.canParse(text)),
  uuid: (text) => builtIn.uuid!(text.replace(/^urn:uuid:/i, '')),
  hostname: (text) => builtIn.hostname!(text.replace(/\.$/, '')),
  regex: isPattern,
};

const PREFIX = 'formwright:';

/** The name under which the validator finds a format's check. An unknown format has none, and only describes. */
export function formatKey(name: string, formats: Formats): string | undefined {
  if (Object.hasOwn(formats, name)) return `${PREFIX}app:${name}`;
  if (Object.hasOwn(OWN_FORMATS, name)) return `${PREFIX}${name}`;
  return Object.hasOwn(builtIn, name) ? name : undefined;
}

function install(formats: Formats, prefix: string): void {
  for (const [name, check] of Object.entries(formats)) {
    // Unlike `test`, `search` keeps no state in a global expression.
    builtIn[prefix + name] = typeof check === 'function' ? check : (text) => text.search(check) >= 0;
  }
}

/** The validator has one table of formats for all schemas, so a schema puts its own there before each run. */
export function installFormats(formats: Formats): void {
  if (!builtIn[`${PREFIX}time`]) install(OWN_FORMATS, PREFIX);
  install(formats, `${PREFIX}app:`);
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
