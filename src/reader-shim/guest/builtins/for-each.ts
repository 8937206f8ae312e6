const LOOP = /\bfor\s+each\s*\(/;

/** The pieces that matter to the loop's head, and the strings and comments in which they would not. */
const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\\r\n])*"|'(?:\\[^]|[^'\\\r\n])*'|\bfor\s+each\s*\(|\bin\b|[()]/g;

/** `source` with Mozilla's `for each (item in object)`, which QuickJS cannot parse, as a standard loop. */
export function withoutForEach(source: string): string {
  if (!LOOP.test(source)) return source;
  /** For each open parenthesis, how far the head of a `for each` has got, if it is one. */
  const open: ("variable" | "object" | undefined)[] = [];
  return source.replace(TOKEN, (token) => {
    if (token === ")") return open.pop() === "object" ? ")))" : token;
    if (token === "(") open.push(undefined);
    else if (token === "in" && open.at(-1) === "variable") {
      open.splice(-1, 1, "object");
      return "of Object.values(Object(";
    } else if (token.startsWith("for")) {
      open.push("variable");
      return token.replace("each", "    ");
    }
    return token;
  });
}
