import { didYouMean, type Member } from "../../../model/index.js";
import { isCaught } from "../ast/control-flow.js";
import { argumentOf, type Call, callOf, isFunction, keyOf, propertyOf } from "../ast/shapes.js";
import { titleOf } from "../reader/acrobat-uses.js";
import type { Values } from "../analysis/values.js";
import { type Problem, replacing, type Rule } from "../rule.js";

const TIMERS = ["app.setTimeOut", "app.setInterval"];

export const unusableArgument: Rule = {
  name: "unusable-argument",
  severity: "error",
  summary: "One of Acrobat's methods is given an argument that it cannot use.",

  *checkReader({ acrobat, values }) {
    for (const { node, member } of acrobat.all()) {
      const call = callOf(node);
      if (!member || !call) continue;
      yield* unknownNames(call, member);
      if (TIMERS.includes(titleOf(member))) yield* timedFunction(call, member, values);
    }
  },
};

function* unknownNames(call: Call, member: Member): Iterable<Problem> {
  const [named] = call.arguments;
  const { parameters } = member;
  // Adobe begins the name of an array, a flag, a text or a number with its type.
  const takesNames = parameters.length > 1 && /^[abcn][A-Z]/.test(parameters[0]?.name ?? "");
  if (!takesNames || named?.type !== "ObjectExpression" || call.arguments.length > 1) return;
  const names = parameters.map(({ name }) => name);
  const keys = named.properties.map((property) =>
    property.type === "Property" ? keyOf(property) : undefined,
  );
  const lacksOne =
    !keys.includes(undefined) && parameters.some(({ name, optional }) => !optional && !keys.includes(name));

  for (const [index, property] of named.properties.entries()) {
    const key = keys[index];
    if (property.type !== "Property" || key === undefined || names.includes(key)) continue;
    const respelled = names.find((name) => name.toLowerCase() === key.toLowerCase());
    const canSwap = respelled !== undefined && !property.shorthand && !propertyOf(named, respelled);
    yield {
      node: property.key,
      message: `${titleOf(member)} has no argument ${key}.`,
      hint: didYouMean(key, names) ?? `It takes ${names.join(", ")}.`,
      // Acrobat passes over a name that it does not know, so the call fails only for want of another.
      isUncertain: !lacksOne || isCaught(call),
      fix: canSwap && !property.computed ? replacing(property.key, respelled) : undefined,
    };
  }
}

function* timedFunction(call: Call, member: Member, values: Values): Iterable<Problem> {
  const code = argumentOf(call, 0, "cExpr");
  if (!code || !isFunction(values.soleOrigin(code))) return;
  yield {
    node: code,
    message: `${titleOf(member)} takes its code as a string, not as a function.`,
    hint: 'Declare the function at the top level, and pass a call of it, such as "tick()".',
    isUncertain: isCaught(call),
  };
}
