import type { Rule } from "../rule.js";
import { afArguments } from "./af-arguments.js";
import { assignmentInCondition } from "./assignment-in-condition.js";
import { calculateSetsEventValue } from "./calculate-sets-event-value.js";
import { calculatedFieldEditable } from "./calculated-field-editable.js";
import { calculationCycle } from "./calculation-cycle.js";
import { calculationOrder } from "./calculation-order.js";
import { dateFormat } from "./date-format.js";
import { duplicateExportValue } from "./duplicate-export-value.js";
import { esVersion } from "./es-version.js";
import { fieldValueAddition } from "./field-value-addition.js";
import { lostJobState } from "./lost-job-state.js";
import { nonPortableApi } from "./non-portable-api.js";
import { ownValueInValidate } from "./own-value-in-validate.js";
import { preferValueAsString } from "./prefer-value-as-string.js";
import { privilegedApi } from "./privileged-api.js";
import { radioValueAssignment } from "./radio-value-assignment.js";
import { shadowedField } from "./shadowed-field.js";
import { specialFunctionCase } from "./special-function-case.js";
import { syntaxError } from "./syntax-error.js";
import { undefinedGlobal } from "./undefined-global.js";
import { unguardedDivision } from "./unguarded-division.js";
import { unknownExportValue } from "./unknown-export-value.js";
import { unknownField } from "./unknown-field.js";
import { unknownMember } from "./unknown-member.js";
import { unusableArgument } from "./unusable-argument.js";

export const RULES: readonly Rule[] = [
  syntaxError,
  unknownField,
  undefinedGlobal,
  unknownMember,
  privilegedApi,
  afArguments,
  unusableArgument,
  calculationCycle,
  shadowedField,
  lostJobState,
  esVersion,
  fieldValueAddition,
  unguardedDivision,
  calculationOrder,
  unknownExportValue,
  duplicateExportValue,
  dateFormat,
  preferValueAsString,
  calculatedFieldEditable,
  calculateSetsEventValue,
  ownValueInValidate,
  specialFunctionCase,
  radioValueAssignment,
  assignmentInCondition,
  nonPortableApi,
];
