import { type Action, scriptsOf } from "../../model/index.js";
import type { FormStore } from "../host/form-store.js";
import type { Updates } from "../protocol.js";

/** Beyond these, opening would cost more than a test saves. The rest is fetched when it is used. */
const MOST_FIELDS = 200;
const MOST_SCRIPTS = 200;

/** What to put in the viewer before its snapshot is taken, so that no test has to fetch or compile it again. */
export function warmUpFor(store: FormStore): [Updates, number[]] {
  const { fields, calculationOrder } = store.form;
  const preloaded = fields.length <= MOST_FIELDS ? fields : fields.filter(({ actions }) => actions.format);
  const scripts = fields
    .flatMap(({ actions }) => Object.values<readonly Action[]>(actions).flatMap((list) => scriptsOf(list)))
    // Compiling declares a script's variables, which must stay unknown until it has run.
    .filter(({ source }) => !/\b(?:var|function)\b/.test(source))
    .map((script) => store.scripts.numberOf(script));
  return [
    { values: [], removed: [], fields: preloaded.map((field) => store.recordOf(field)), calculationOrder },
    [...new Set(scripts)].slice(0, MOST_SCRIPTS),
  ];
}
