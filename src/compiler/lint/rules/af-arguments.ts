import {
  DATE_PICTURES,
  didYouMean,
  type Member,
  type Parameter,
  TIME_PICTURES,
} from "../../../model/index.js";
import { type Call, callOf } from "../ast/shapes.js";
import { type Node, textOf } from "../ast/tree.js";
import type { Problem, Rule } from "../rule.js";
import { quoted } from "../rule.js";
import type { Values } from "../analysis/values.js";

export const afArguments: Rule = {
  name: "af-arguments",
  severity: "error",
  summary: "One of Acrobat's AF functions is given arguments that it cannot use.",

  *checkReader({ acrobat, values }) {
    for (const { node, member } of acrobat.all()) {
      const call = member?.name.startsWith("AF") ? callOf(node) : undefined;
      if (!member || !call || call.arguments.some(({ type }) => type === "SpreadElement")) continue;
      yield* checkCount(call, member);
      for (const [index, parameter] of member.parameters.entries()) {
        const argument = call.arguments[index];
        const wanted = argument && whatIsWanted(argument, parameter, member, values);
        if (!argument || !wanted) continue;
        const choices = parameter.values?.filter((value) => typeof value === "string") ?? [];
        yield {
          node: argument,
          message: `${parameter.name} of ${member.name} must be ${wanted}, and not ${textOf(argument)}.`,
          hint: didYouMean(String(values.constantOf(argument)), choices) ?? member.summary ?? usage(member),
        };
      }
      if (member.name === "AFRange_Validate") yield* checkRange(call, values);
    }
  },
};

function usage({ name, parameters }: Member): string {
  return `It is called as ${name}(${parameters.map((parameter) => parameter.name).join(", ")}).`;
}

function* checkCount(call: Call, member: Member): Iterable<Problem> {
  const { name, parameters } = member;
  const count = call.arguments.length;
  const missing = parameters.slice(count).filter(({ optional }) => !optional);
  if (missing.length > 0) {
    const message = `${name} lacks ${missing.map((parameter) => parameter.name).join(", ")}.`;
    // Acrobat takes a missing flag for false. Chrome refuses the call.
    yield {
      node: call,
      message,
      hint: usage(member),
      isUncertain: missing.every(({ type }) => type === "boolean"),
    };
  }
  const extra = call.arguments[parameters.length];
  // Acrobat itself writes calls of its formats with arguments to spare.
  if (extra && name === "AFSimple_Calculate")
    yield {
      node: extra,
      message: `${name} ignores all but its first two arguments.`,
      hint: "Put the fields' names in one array.",
    };
}

/** What `argument` should have been, if it is sure to be something else. */
function whatIsWanted(
  argument: Node,
  parameter: Parameter,
  { name }: Member,
  values: Values,
): string | undefined {
  const value = values.constantOf(argument);
  if (parameter.name === "cFormat" || parameter.name === "cMask") {
    const origin = values.soleOrigin(argument);
    const isUnquoted = origin.type === "BinaryExpression" && origin.operator !== "+";
    const isLost = value === "undefined" || textOf(origin) === "undefined";
    return isUnquoted || isLost || (typeof value === "number" && parameter.name === "cFormat")
      ? "a pattern in quotes"
      : undefined;
  }
  if (value === undefined || parameter.name === "currStyle") return undefined;
  if (parameter.values) {
    const isAllowed = parameter.values.some(
      (each) => each === (typeof each === "number" ? Number(value) : value),
    );
    const shown = parameter.values.map((each) => (typeof each === "string" ? quoted(each) : each));
    return isAllowed ? undefined : `one of ${shown.join(", ")}`;
  }
  if (parameter.name === "pdf") {
    const { length } = name.startsWith("AFDate") ? DATE_PICTURES : TIME_PICTURES;
    return typeof value === "number" && !(value >= 0 && value < length)
      ? `from 0 to ${length - 1}`
      : undefined;
  }
  if (parameter.name === "nDec")
    return Number.isInteger(Number(value)) && Number(value) >= 0 ? undefined : "a count of digits";
  return parameter.type === "number" && Number.isNaN(Number(value)) ? "a number" : undefined;
}

function* checkRange(call: Call, values: Values): Iterable<Problem> {
  const [hasLeast, least, hasMost, most] = call.arguments.map((argument) => values.constantOf(argument));
  if (!hasLeast || !hasMost || !(Number(least) > Number(most))) return;
  yield {
    node: call,
    message: `No number is at least ${least} and at most ${most}.`,
    hint: "The lower bound comes first.",
  };
}
