import { relative } from "node:path";
import { fail, plainText } from "../../model/index.js";
import type { Draft } from "../document/design.js";
import { dataWithin, outputPath } from "../output/output-name.js";
import { leavesOf, resolveReference } from "./references.js";
import type { NamePattern, Outcome } from "./task.js";
import type { Transaction } from "./transaction.js";

const ONE_FILE_EACH: NamePattern = { text: "%f-[!DocNum].pdf" };

/** The name of a task's PDF: `_printer`, on the host. */
export class TaskOutput {
  /** What a script has set, in this task or in `startJob`. */
  pattern: NamePattern | undefined;
  saw: Outcome["saw"];
  private settled: string | undefined;
  private readonly namesGiven = new Set<string>();

  constructor(
    private readonly transaction: Transaction,
    private readonly draft: Draft,
  ) {
    this.pattern = transaction.job.start?.namePattern;
  }

  /** The path that the document asks for. Until `settle`, it follows the fields that it is made from. */
  get path(): string {
    return this.settled ?? this.resolve(this.pattern ?? this.defaultPattern);
  }

  settle(): void {
    this.settled = this.path;
  }

  setPattern(text: string): void {
    const { record, task } = this.transaction;
    if (task.kind === "end")
      fail("too-late", "In endJob every file already has its name.", { hint: "Set it in startJob." });
    const values = record ? [...leavesOf(record.root)].map(([, value]) => value) : [];
    this.pattern = { text, data: dataWithin(text, values) };
    // A name that cannot be used is best refused now, at the script's line. References may not be ready yet.
    if (this.settled !== undefined) this.settled = this.resolve(this.pattern);
    else this.resolve(this.pattern, () => "_");
  }

  /** `getOutputFile`: a full path, or in memory a name that `attach` knows. */
  give(): string {
    const { task, ledger, settings, policy } = this.transaction;
    const path =
      task.kind === "document" ? ledger.freeName(this.path) : task.kind === "end" && task.combined?.path;
    if (!path) {
      fail(
        "no-output",
        `There is no PDF in ${task.kind === "end" ? "endJob, unless documents are combined" : "startJob"}.`,
        {
          hint: "Ask for a document's own file in endDocument, or for the combined one (--combine) in endJob.",
        },
      );
    }
    this.saw ??= "ownName";
    const name = settings.out ? path : relative(policy.out, path);
    this.namesGiven.add(name);
    return name;
  }

  /** Whether an attachment's name is that of this task's own PDF. */
  isOwn(name: string): boolean {
    const { task, policy } = this.transaction;
    if (this.namesGiven.has(name)) return true;
    const own = task.kind === "end" ? task.combined?.path : this.settled;
    return own !== undefined && /\.pdf$/i.test(name) && policy.outputPathOf(name) === own;
  }

  private get defaultPattern(): NamePattern {
    const text = this.transaction.settings.namePattern;
    return text === undefined ? ONE_FILE_EACH : { text };
  }

  private resolve(pattern: NamePattern, resolve = (reference: string) => this.textOf(reference)): string {
    const { policy, template, settings, ledger, number = 0, clock } = this.transaction;
    const path = outputPath(pattern, {
      folder: policy.out,
      variables: policy.variables,
      clock,
      formName: template.name,
      dataFile: settings.dataFile,
      document: {
        unique: settings.id + number.toString(36),
        resolve,
        lastOutput: () => {
          this.saw = "lastName";
          return relative(policy.out, ledger.lastOutput() ?? policy.out);
        },
      },
    });
    return policy.admitOutput(path);
  }

  private textOf(reference: string): string {
    return plainText(resolveReference(reference, this.transaction, this.draft));
  }
}
