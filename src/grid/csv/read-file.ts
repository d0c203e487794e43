import type { CsvMessages } from '../../i18n/parts/csv.js';

const MAX_MEGABYTES = 10;
const WORKBOOK = /\.(xls[xmb]?|ods|numbers)$/i;
const ENCODINGS = ['utf-8', 'utf-8-sig', 'utf-16', 'utf-16-le', 'utf-16-be', 'windows-1252'];

/** Why a file cannot be imported, in words for the user. */
export class Refusal extends Error {}

/** A file's text, in any of the encodings that spreadsheets save. */
export async function textOfFile(file: File, messages: CsvMessages): Promise<string> {
  if (WORKBOOK.test(file.name)) throw new Refusal(messages.workbook);
  if (file.size > MAX_MEGABYTES * 2 ** 20) throw new Refusal(messages.tooLarge(MAX_MEGABYTES));
  // The detector is large, so it loads only once there is a file.
  const [{ chardet }, { legacyHookDecode }, buffer] = await Promise.all([
    import('jschardet'),
    import('@exodus/bytes/encoding-lite.js'),
    file.arrayBuffer(),
  ]);
  const bytes = new Uint8Array(buffer);
  const { encoding } = chardet.detect(bytes, { includeEncodings: ENCODINGS, maxBytes: bytes.length || 1 });
  if (!encoding) throw new Refusal(messages.notText);
  // It spells `utf-8` as `utf-8-sig`, and `utf-16le` as `utf-16-le`.
  return legacyHookDecode(bytes, encoding.replace(/-sig$|-(?=[lb]e$)/i, ''));
}
