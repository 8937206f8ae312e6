const names = (list: string): string[] => list.trim().split(/\s+/);

/**
 * The members that the shim does not model, by object. Each fails by name when a script uses it, since a stub
 * would let a wrong test pass. One that always needs privilege is not listed: refusing it is what Acrobat does.
 */
export const UNMODELLED: Readonly<Record<string, readonly string[]>> = {
  globalThis: names("ADBC catalog Collab dbg Preflight Report search security SOAP spell tts XMLData"),
  util: names("iconStreamFromIcon readFileIntoStream"),
};
