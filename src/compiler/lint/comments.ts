import type { Tree } from "./ast/tree.js";

const DIRECTIVE =
  /^\s*fillwright-(disable-next-line|disable-line|disable|enable)(?![\w-])(.*?)(?:\s--\s.*)?$/s;

/** Whether a comment turns `rule` off at `offset`. */
export function isDisabled({ text, comments }: Tree, rule: string, offset: number): boolean {
  const linesBetween = (from: number, to: number): number =>
    text.slice(Math.min(from, to), Math.max(from, to)).split(/\r\n?|\n/, 3).length - 1;
  let isOff = false;
  for (const { value, start, end } of comments) {
    const [, directive, list = ""] = DIRECTIVE.exec(value) ?? [];
    const rules: string[] = list.match(/[\w-]+/g) ?? [rule];
    if (!directive || !rules.includes(rule)) continue;
    if (directive === "disable-line" && linesBetween(start, offset) === 0) return true;
    if (directive === "disable-next-line" && end <= offset && linesBetween(end, offset) === 1) return true;
    if (!directive.endsWith("line") && start <= offset) isOff = directive === "disable";
  }
  return isOff;
}

/** The names that `/* global a, b *\/` comments declare, as they do for ESLint. */
export function declaredInComments({ comments }: Tree): string[] {
  return comments.flatMap(({ type, value }) => {
    const list = type === "Block" ? /^\s*globals?\s(.*)/s.exec(value)?.[1] : undefined;
    return list?.replace(/:\s*\w+/g, "").match(/[\w$]+/g) ?? [];
  });
}
