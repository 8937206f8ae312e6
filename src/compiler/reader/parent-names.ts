/** `a` and `a.b` for `a.b.c`. To a script, each stands for all the fields below it. */
export function parentNames(name: string): string[] {
  const names: string[] = [];
  for (let dot = name.indexOf("."); dot !== -1; dot = name.indexOf(".", dot + 1))
    names.push(name.slice(0, dot));
  return names;
}
