/** A phrase for each of a language's plural forms, with `#` where the number goes. */
export type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** Gives a function that words a count in `language`. Loading `Intl`'s data is slow, so it waits for the first call. */
export function pluralsIn(
  language: string,
  write: (count: number) => string = String,
): (count: number, forms: PluralForms) => string {
  let rules: Intl.PluralRules | undefined;
  return (count, forms) => {
    rules ??= new Intl.PluralRules(language);
    return (forms[rules.select(count)] ?? forms.other).replace('#', write(count));
  };
}
