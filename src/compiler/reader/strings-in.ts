const JSON_STRING = /"(?:[ !#-[\]-\uffff]|\\["\\bfnrt]|\\u[\da-f]{4})*"/g;

/** Reads back the strings that `quote` wrote into a script. A PDF may have been edited since, so the rest is ignored. */
export function stringsIn(text: string): string[] {
  return (text.match(JSON_STRING) ?? []).map((literal) => JSON.parse(literal) as string);
}
