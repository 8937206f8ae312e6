export { type Diagnostic, FillwrightError } from "../model/index.js";
export {
  type Alert,
  type Answers,
  type FieldDescription,
  type FormField,
  type FormSource,
  type OpenForm,
  openForm,
  type OpenFormOptions,
  type OutsideCall,
  type Submission,
  type TraceEntry,
} from "../reader-shim/driver/index.js";
