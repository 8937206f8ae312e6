import type { Member } from "../../../model/index.js";
import { titleOf } from "../reader/acrobat-uses.js";
import { isCaught, isProbed } from "../ast/control-flow.js";
import { argumentOf, type Call, callOf, isWritten } from "../ast/shapes.js";
import { type Node, textOf } from "../ast/tree.js";
import type { ReaderScripts } from "../reader/reader-scripts.js";
import type { Problem, Rule } from "../rule.js";
import { textsOf } from "../analysis/texts.js";

const REFUSAL = "Acrobat throws NotAllowedError in a document's script.";

export const privilegedApi: Rule = {
  name: "privileged-api",
  severity: "error",
  summary: "A script does what only trusted code may do.",

  *checkReader(scripts) {
    for (const { node, nameNode, member } of scripts.acrobat.all()) {
      if (!member?.privilege || (member.kind === "method" && isProbed(node))) continue;
      const { when } = member.privilege;
      const call = callOf(node);
      const isUncertain = isCaught(node);
      if (when === "argument") {
        const problem = call && judgeArguments(call, member, scripts);
        if (problem) yield { isUncertain, ...problem };
      } else if (when === "always" || isWritten(node)) {
        const message = `${when === "write" ? "Setting " : ""}${titleOf(member)} needs privilege.`;
        yield {
          node: nameNode,
          message,
          hint: `${REFUSAL} Do this at merge time, or leave it to the recipient.`,
          isUncertain,
        };
      }
    }
  },
};

function judgeArguments(call: Call, member: Member, { values }: ReaderScripts): Problem | undefined {
  const given = (name: string | undefined): Node | undefined => {
    const index = member.parameters.findIndex((parameter) => parameter.name === name);
    return name === undefined || index < 0 ? undefined : argumentOf(call, index, name);
  };
  const title = titleOf(member);
  const pathName = member.privilege?.argument;
  const path = given(pathName);
  if (path && !/^(null|undefined|""|'')$/.test(textOf(path))) {
    const hint = `${REFUSAL} Leave out ${pathName}, and the recipient chooses the file.`;
    return { node: path, message: `Giving ${title} a path needs privilege.`, hint };
  }
  const url = given("cURL");
  if (url && textsOf(url, values).some(({ text }) => /^\s*(file|javascript):/i.test(text))) {
    return { node: url, message: `A file: or javascript: URL needs privilege in ${title}.`, hint: REFUSAL };
  }
  const showsDialog = given("bUI");
  if (!showsDialog || values.constantOf(showsDialog) !== false) return undefined;
  const hint = "The recipient will see the dialog all the same.";
  return {
    node: showsDialog,
    message: `${title} needs privilege to go without its dialog.`,
    hint,
    isUncertain: true,
  };
}
