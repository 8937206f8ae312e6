import { createHash } from "node:crypto";
import { createReadStream, statSync } from "node:fs";
import { type DataNode, fail, FillwrightError } from "../../model/index.js";
import type { RecordData } from "../data/index.js";
import {
  type DoneEntry,
  type JournalContents,
  type JournalHeader,
  readJournal,
  type Step,
} from "../output/journal.js";
import type { LoadedTemplate } from "../template/loaded-template.js";
import type { MergeOptions } from "./options.js";
import type { JobSettings } from "./task.js";

const START_AGAIN = "Put it back as it was, or start the job again with --overwrite instead of --resume.";

const digestOf = (text: string): string => createHash("sha256").update(text).digest("base64url").slice(0, 16);

export function recordDigest(record: RecordData): string {
  const flat = (node: DataNode): unknown[] => [node.name, node.children?.map(flat) ?? node.value];
  return digestOf(JSON.stringify(record.fault ? record.fault.code : flat(record.root)));
}

/** A pipe cannot be read twice, so only a plain file gets a digest. */
async function fileDigest(path: string | undefined): Promise<string | undefined> {
  if (path === undefined || !statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  return hash.digest("base64url");
}

/** What an earlier run of this job finished. */
export class History {
  private readonly done = new Map<Step, DoneEntry>();

  constructor(contents?: JournalContents) {
    for (const entry of contents?.entries ?? []) if ("done" in entry) this.done.set(entry.done, entry);
  }

  of(step: Step): DoneEntry | undefined {
    return this.done.get(step);
  }

  /** The entry of a document that was finished before, provided that its record is still the same. */
  recall(number: number, record: RecordData | undefined): DoneEntry | undefined {
    const entry = this.done.get(number);
    const isSame = entry
      ? record && entry.record === recordDigest(record)
      : !(record && this.done.has("end"));
    if (!isSame)
      fail("cannot-resume", `Record ${number} is not what it was when the job began.`, { hint: START_AGAIN });
    return entry;
  }
}

/** A new job's header, or under `resume` the journal of the job that it goes on with. */
export async function journalStart(
  template: LoadedTemplate,
  { id, out = "", namePattern, flatten, overwrite, dataFile }: JobSettings,
  options: MergeOptions,
): Promise<JournalHeader | JournalContents> {
  const choices = [namePattern, flatten, options.combine ?? false, options.separate ?? false];
  const header = {
    id,
    template: template.digest,
    data: await fileDigest(dataFile),
    options: digestOf(JSON.stringify(choices)),
    overwrite,
  };
  if (!options.resume) {
    if (!overwrite && header.data !== undefined) refuseToAbandon(out, header);
    return header;
  }

  const earlier = readJournal(out);
  const changed =
    earlier &&
    ((earlier.header.template !== header.template && "The template") ||
      (earlier.header.data && header.data && earlier.header.data !== header.data && "The data") ||
      (earlier.header.options !== header.options && "One of --name, --flatten, --combine and --separate"));
  if (changed)
    fail("cannot-resume", `${changed} has changed since the job in ${out} began.`, { hint: START_AGAIN });
  return earlier ?? header;
}

/** A new journal would replace the only record of what an interrupted run has done. */
function refuseToAbandon(out: string, header: JournalHeader): void {
  let earlier: JournalContents | undefined;
  try {
    earlier = readJournal(out);
  } catch (error) {
    if (!(error instanceof FillwrightError)) throw error;
  }
  if (earlier?.header.template !== header.template || earlier.header.data !== header.data) return;
  if (!earlier.entries.some((entry) => entry.pdf !== undefined)) return;
  const isFinished = new History(earlier).of("end") !== undefined;
  fail(
    "output-exists",
    `${out} already holds ${isFinished ? "the output" : "an unfinished run"} of this job.`,
    {
      hint: `${isFinished ? "Choose another --out folder" : "Add --resume to finish it"}, or add --overwrite to replace it.`,
    },
  );
}
