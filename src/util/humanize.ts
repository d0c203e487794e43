/** Makes a key readable: `firstName` and `first_name` give "First name", `apiURL` gives "Api URL". */
export function humanize(key: string): string {
  // Compiling the Unicode patterns below takes longer than mounting a small form.
  if (/^[a-z][a-z\d]*$/.test(key)) return key.charAt(0).toUpperCase() + key.slice(1);
  const shouting = /^[A-Z\d]+(_[A-Z\d]+)+$/.test(key);
  const text = (shouting ? key.toLowerCase() : key)
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
    .replace(/[\s_-]+/g, ' ')
    .trim()
    .replace(/ \p{Lu}\p{Ll}/gu, (start) => start.toLowerCase());
  return text ? text.charAt(0).toUpperCase() + text.slice(1) : JSON.stringify(key);
}

export const isEnglish = (language: string): boolean => /^en\b/i.test(language);

/**
 * Lower-cases an English name for the middle of a sentence, leaving such words as "URL" and "GitHub" alone.
 * Other languages have rules of their own, as German has for nouns, so their names stay as written.
 */
export const midSentence = (name: string, language: string): string =>
  isEnglish(language) && !/ [A-Z][a-z]/.test(name)
    ? name.replace(/^[A-Z](?=[a-zà-ÿ]+(?![A-Za-zà-ÿ]))/, (initial) => initial.toLowerCase())
    : name;

/** The singular of a regular English plural; `undefined` where the word does not look like one. */
export function singular(plural: string): string | undefined {
  // An accent, as in "Países", tells of another language.
  if (/[^ -~]\S*$/.test(plural)) return undefined;
  const word = plural
    .replace(/(hild)ren$/, '$1')
    .replace(/(p)eople$/i, '$1erson')
    .replace(/(?<!mov|cook|ser|spec)ies$/i, 'y')
    .replace(/(ss|x|sh|tch|nch|lias|tatus)es$|(?<![sui]|lia|new|serie)s$/i, '$1');
  return word && word !== plural ? word : undefined;
}
