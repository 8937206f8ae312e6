/** Writable, since forms do replace them; hidden from `for...in`, which a form may run over any object. */
export function define(target: object, members: object): void {
  for (const [name, value] of Object.entries(members) as [string, unknown][])
    Object.defineProperty(target, name, { value, writable: true, configurable: true });
}
