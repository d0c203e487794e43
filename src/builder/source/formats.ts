import type { Helper } from './helpers.js';

// Zod's own formats differ from JSON Schema's: `z.email()` refuses `a@localhost`, and `z.url()` takes spaces.
// These accept what `fromJSONSchema` does, under the names that give a form the right control.

const pattern = (name: string, format: string, expression: string): Helper => ({
  source: `const ${name} = z.stringFormat('${format}', ${expression});`,
});

/** Each comes after those that it needs. */
export const FORMAT_HELPERS = {
  HOST: {
    source: String.raw`const HOST = /^(?=.{1,253}$)[a-z\d]([a-z\d-]{0,61}[a-z\d])?(\.[a-z\d]([a-z\d-]{0,61}[a-z\d])?)*$/i;`,
  },
  IPV4: {
    source: String.raw`const IPV4 = /^((25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(25[0-5]|2[0-4]\d|[01]?\d\d?)$/;`,
  },
  isIpv6: {
    source: String.raw`const isIpv6 = (text: string) => /^[\da-f:.]+$/i.test(text) && z.ipv6().safeParse(text).success;`,
  },
  email: {
    needs: ['HOST', 'IPV4', 'isIpv6'],
    source: String.raw`const email = z.stringFormat('email', (text) => {
  const [, name = '', host = ''] = /^("(?:[ !#-[\]-~]|\\[ -~])*"|[^@"]+)@(.+)$/.exec(text) ?? [];
  const isName = name.startsWith('"') || name.split('.').every((part) => /^[\w!#$%&'*+/=?^\x60{|}~-]+$/.test(part));
  const [, version, address] = /^\[(ipv6:)?(.*)\]$/i.exec(host) ?? [];
  if (!isName || name.length > 64) return false;
  if (address === undefined) return HOST.test(host);
  return version ? isIpv6(address) : IPV4.test(address);
});`,
  },
  hostname: {
    needs: ['HOST'],
    source: String.raw`const hostname = z.stringFormat('hostname', (text) => HOST.test(text.replace(/\.$/, '')));`,
  },
  ipv4: { needs: ['IPV4'], ...pattern('ipv4', 'ipv4', 'IPV4') },
  ipv6: { needs: ['isIpv6'], ...pattern('ipv6', 'ipv6', 'isIpv6') },
  isUri: {
    needs: ['isIpv6'],
    source: String.raw`/** As RFC 3986 has it. */
function isUri(text: string) {
  const [, authority = '', rest] = /^[a-z][a-z\d+.-]*:(?:\/\/([^/?#]*)(?=[/?#]|$)|(?=[^?#]))(.*)$/i.exec(text) ?? [];
  const parts = /^(?:([^@]*)@)?(?:\[(.*)\]|([^:]*))(?::\d*)?$/.exec(authority);
  if (rest === undefined || !parts) return false;
  const [, user = '', address, host = ''] = parts;
  if (address !== undefined && !isIpv6(address) && !/^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i.test(address)) return false;
  const pieces = [user, host, ...rest.replace('#', '/').split(/[/?@]/)];
  return pieces.every((piece) => /^([\w.~!$&'()*+,;=:-]|%[\da-f]{2})*$/i.test(piece));
}`,
  },
  uri: { needs: ['isUri'], ...pattern('uri', 'url', 'isUri') },
  url: {
    needs: ['isUri'],
    source: String.raw`const url = z.stringFormat('url', (text) => {
  try {
    return isUri(text) || (/^\w+:\/\/\S+$/.test(text) && Boolean(new URL(text)));
  } catch {
    return false;
  }
});`,
  },
  uuid: pattern('uuid', 'uuid', String.raw`/^(urn:uuid:)?[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i`),
  withSeconds: {
    source: `/** A form reads \`precision\`, and so gives times with their seconds. */
const withSeconds = { abort: false, precision: 0 };`,
  },
  isTime: {
    source: String.raw`function isTime(text: string) {
  const match = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))?$/i.exec(text);
  if (!match) return false;
  const [, hour, minute, second, sign, zoneHour = 0, zoneMinute = 0] = match;
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHour) * 60 + Number(zoneMinute));
  // A leap second ends a day in UTC.
  return second !== '60' || (Number(hour) * 60 + Number(minute) - offset + 1) % 1440 === 0;
}`,
  },
  time: { needs: ['isTime', 'withSeconds'], ...pattern('time', 'time', 'isTime, withSeconds') },
  dateTime: {
    needs: ['isTime', 'withSeconds'],
    source: String.raw`const dateTime = z.stringFormat(
  'datetime',
  (text) => {
    const [, day, clock = ''] = /^(.{10})[t\s](.+(?:z|[+-]\d\d:\d\d))$/i.exec(text) ?? [];
    return z.iso.date().safeParse(day).success && isTime(clock);
  },
  withSeconds,
);`,
  },
  isLocalTime: {
    needs: ['isTime'],
    source: String.raw`const isLocalTime = (text: string) => isTime(text.replace(/^\d\d:\d\d(?!:)/, '$&:00'));`,
  },
  localTime: {
    needs: ['isLocalTime', 'withSeconds'],
    ...pattern('localTime', 'time', 'isLocalTime, withSeconds'),
  },
  localDateTime: {
    needs: ['isLocalTime', 'withSeconds'],
    source: `const withoutZone = { ...withSeconds, local: true };
const localDateTime = z.stringFormat(
  'datetime',
  (text) => {
    const [, day, clock = ''] = /^(.{10})[t ](.+)$/i.exec(text) ?? [];
    return z.iso.date().safeParse(day).success && isLocalTime(clock);
  },
  withoutZone,
);`,
  },
  duration: pattern(
    'duration',
    'duration',
    String.raw`/^-?P(?=.)(\d+Y)?(\d+M)?(\d+W)?(\d+D)?(T(?=.)(\d+H)?(\d+M)?(\d+([.,]\d+)?S)?)?$/`,
  ),
  jsonPointer: pattern('jsonPointer', 'json-pointer', String.raw`/^(\/([^~/]|~[01])*)*$/`),
  regex: {
    source: `const regex = z.stringFormat('regex', (text) =>
  ['', 'u'].some((flags) => {
    try {
      return Boolean(new RegExp(text, flags));
    } catch {
      return false;
    }
  }),
);`,
  },
} satisfies Record<string, Helper>;

/** The helper for each of JSON Schema's formats that has one. */
export const FORMATS = new Map<unknown, keyof typeof FORMAT_HELPERS>([
  ['email', 'email'],
  ['hostname', 'hostname'],
  ['ipv4', 'ipv4'],
  ['ipv6', 'ipv6'],
  ['uri', 'uri'],
  ['url', 'url'],
  ['uuid', 'uuid'],
  ['time', 'time'],
  ['date-time', 'dateTime'],
  ['time-local', 'localTime'],
  ['date-time-local', 'localDateTime'],
  ['duration', 'duration'],
  ['json-pointer', 'jsonPointer'],
  ['regex', 'regex'],
]);
