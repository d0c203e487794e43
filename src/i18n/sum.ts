/** The exact sum of numbers in plain decimal text, with as many decimal places as the longest of them. */
export class Sum {
  /** For each count of decimal places: how many terms have it, and their sum in units of the last place. */
  private parts = new Map<number, { terms: number; units: bigint }>();

  /** Adds a term, or with -1 takes one back. */
  add(plain: string | undefined, times: 1 | -1): void {
    if (plain === undefined) return;
    const [whole, fraction = ''] = plain.split('.');
    const part = this.parts.get(fraction.length) ?? { terms: 0, units: 0n };
    part.terms += times;
    part.units += BigInt(times) * BigInt(whole + fraction);
    if (part.terms) this.parts.set(fraction.length, part);
    else this.parts.delete(fraction.length);
  }

  toString(): string {
    const places = Math.max(0, ...this.parts.keys());
    let total = 0n;
    for (const [own, { units }] of this.parts) total += units * 10n ** BigInt(places - own);
    const digits = String(total < 0n ? -total : total).padStart(places + 1, '0');
    const point = digits.length - places;
    return `${total < 0n ? '-' : ''}${digits.slice(0, point)}${places ? '.' : ''}${digits.slice(point)}`;
  }
}
