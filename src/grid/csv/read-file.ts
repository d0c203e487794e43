import { ensureString } from 'ensure-string';
import type { CsvMessages } from '../../i18n/parts/csv.js';

const MAX_MEGABYTES = 10;
const WORKBOOK = /\.(xls[xmb]?|ods|numbers)$/i;

/** Why a file cannot be imported, in words for the user. */
export class Refusal extends Error {}

/** A file's text, in any of the encodings that spreadsheets save. */
export async function textOfFile(file: File, messages: CsvMessages): Promise<string> {
  if (WORKBOOK.test(file.name)) throw new Refusal(messages.workbook);
  if (file.size > MAX_MEGABYTES * 2 ** 20) throw new Refusal(messages.tooLarge(MAX_MEGABYTES));
  const text = ensureString(new Uint8Array(await file.arrayBuffer()));
  if (text.includes('\0')) throw new Refusal(messages.notText);
  return text;
}
