import { OFF } from "../../../model/index.js";
import { assignedValue } from "../ast/shapes.js";
import { type Rule } from "../rule.js";

const RADIO_SET = /(^|\.)\$DO_[^.]*$/;

export const radioValueAssignment: Rule = {
  name: "radio-value-assignment",
  severity: "warning",
  summary: "A script assigns to the value of a `$DO_` radio set.",

  *checkReader(scripts) {
    for (const member of scripts.all("MemberExpression")) {
      const assigned = assignedValue(member);
      if (!assigned || !scripts.fieldUses.asValue(member)) continue;
      if (!scripts.fieldUses.namesOf(member.object).some(({ text }) => RADIO_SET.test(text))) continue;
      const [field] = scripts.fieldsAt(member.object);
      const value = scripts.values.constantOf(assigned);
      // checkThisBox cannot clear a set, so assigning is the way to do that.
      if ((field && field.type !== "radiobutton") || value === "" || value === OFF) continue;
      const index = field?.widgets.findIndex(({ exportValue }) => exportValue === String(value)) ?? -1;
      yield {
        node: member,
        message: "A $DO_ radio set is chosen by position, and not by assigning its value.",
        hint:
          index < 0 ? "Call checkThisBox with the button's number, from 0." : `Call checkThisBox(${index}).`,
      };
    }
  },
};
