import { runScript } from "../../sandbox/guest/index.js";
import { scriptFile } from "../protocol.js";
import { prepareForScript } from "./builtins/index.js";
import { host } from "./host.js";
import { noteIfPure } from "./pure-calculations.js";

type Compiled = (this: typeof globalThis) => void;

const compiled = new Map<number, Compiled>();
/** The source of every script so far that declares something. */
const declarers: string[] = [];

function sourceOf(script: number): string {
  const source = prepareForScript(host.scriptSource(script));
  if (/\b(?:var|function)\b/.test(source)) declarers.push(source);
  return source;
}

/** For a script that runs once, such as a document script. Gives the value of its last statement. */
export function runOnce(script: number): unknown {
  return runScript(`\n${sourceOf(script)}`, scriptFile(script));
}

/** For an action, which may run at every key. */
export function runAction(script: number): void {
  (compiled.get(script) ?? compileAction(script)).call(globalThis);
}

/**
 * A viewer runs an action as a global script, so that what it declares is there for every other. Only a function can
 * be compiled once and called often, so the function is made to declare globals too.
 */
export function compileAction(script: number): Compiled {
  const source = sourceOf(script);
  const file = scriptFile(script);
  noteIfPure(script, source);
  // This declares the variables, runs nothing, and refuses what is legal only in a function, such as `return`.
  runScript(`if (false) {\n${source}\n}`, file);
  const functions = Array.from(source.matchAll(/\bfunction\s+([a-z_$][\w$]*)\s*\(/gi), ([, name]) => name);
  const published = functions.map((name) => `try { this.${name} = ${name}; } catch {}`).join("");
  const scope = /\bvar\b/.test(source) ? "with (this)" : "";
  const action = runScript(`(function () { ${scope} { ${published}\n${source}\n} })`, file) as Compiled;
  compiled.set(script, action);
  return action;
}

/** Whether some script has a variable or function of this name. Its value would otherwise go to the Doc's own property. */
export function isDeclared(name: string): boolean {
  const declaration = new RegExp(`\\b(?:function\\s+|var\\s+(?:[^;]*,\\s*)?)${name}\\b`);
  return declarers.some((source) => declaration.test(source));
}
