import { type Command, Option } from "commander";
import { positiveInteger } from "../option-parsers.js";
import { withScriptOptions } from "../template-options.js";

export function defineMerge(program: Command): void {
  const command = program
    .command("merge")
    .summary("make one PDF, and its mail, for each record of a data file")
    .description("Make one PDF, and its mail, for each record of a data file.")
    .argument("<template>", "a YAML or JSON template, or a fillable PDF")
    .argument("<data>", "XML, JSON, JSON Lines or CSV; - is standard input")
    .optionsGroup("Output:")
    .option("-o, --out <dir>", "the folder for the PDFs and the outbox (required)")
    .option("--name <pattern>", 'name the PDFs, as in "[customer.id]-%Y%m.pdf"')
    .option("--combine", "put all the documents in one PDF")
    .option("--separate", "with --combine, write one PDF for each as well")
    .option("--flatten", "turn the fields into plain page content")
    .option("--overwrite", "replace files that an earlier run left")
    .option("--resume", "finish a job that was interrupted")
    .option("--strict", "fail a document for a fault in the PDF's own scripts")
    .option("--json", "print a line of JSON for each document")
    .option("--jobs <n>", "merge on this many threads", positiveInteger)
    .option("--queue <url>", "send the documents through Redis to `fillwright worker`")
    .optionsGroup("Data:")
    .addOption(
      new Option("--format <format>", "when the file's name does not say").choices([
        "xml",
        "json",
        "jsonl",
        "csv",
      ]),
    )
    .option("--encoding <name>", "when it is not UTF-8, UTF-16 or Windows-1252")
    .option("--delimiter <character>", "what separates a CSV file's columns")
    .option("--document-tag <name>", "the XML element of one record (default: Document)")
    .addOption(new Option("--decimal-mark <mark>", "settles what 1.234 means").choices([".", ","]))
    .addOption(
      new Option("--date-order <order>", "settles what 03/04/2026 means").choices(["dmy", "mdy", "ymd"]),
    );
  withScriptOptions(command)
    .addHelpText("after", "\nExample:\n  fillwright merge payslip.form.yaml staff.csv --out out")
    .action(async (template: string, data: string) => {
      const { runMerge } = await import("../merge/run-merge.js");
      process.exitCode = await runMerge(template, data, command);
    });
}
