// Two threads beside one, on statements.
import { interleave, report } from "./measure.js";
import { mergeMany } from "./merging.js";
import { loadStatement, statementRecord } from "./statement/record.js";

const template = await loadStatement();
const on = (jobs) => () => mergeMany(template, 1000, (number) => statementRecord(number), { jobs });

const figures = await interleave({ "one thread": on(1), "two threads": on(2) }, { rounds: 7 });
report("Two threads", { ratio: figures["one thread"] / figures["two threads"], atLeast: 1.6, figures });
