import { type Diagnostic, fail } from "../../model/index.js";
import { type DataSource, openerOf } from "../data-source.js";
import { type RecordData, recordOf } from "../data/index.js";
import type { LoadedTemplate } from "../template/loaded-template.js";

export type Records = Iterable<object> | AsyncIterable<object> | DataSource;

/** The caller's records, read one ahead at first so that unreadable data stops a job before `startJob` runs. */
export class RecordSource implements AsyncIterator<RecordData> {
  readonly file: string | undefined;
  /** What the reader of a data file has remarked on, and the job has yet to report. */
  readonly warnings: Diagnostic[] = [];
  private readonly iterable: Iterable<unknown> | AsyncIterable<unknown>;
  private iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined;
  private first: IteratorResult<RecordData> | undefined;

  constructor(
    records: Records,
    private readonly template: LoadedTemplate,
    private readonly signal: AbortSignal | undefined,
  ) {
    const open = openerOf(records);
    const { dataNames, needsXml, limits } = template;
    const iterable =
      open?.({
        knownNames: dataNames,
        keepXml: needsXml,
        limits,
        onWarning: (warning) => this.warnings.push(warning),
      }) ?? records;
    if (!isIterable(iterable)) {
      fail("bad-option", "The records must be an array, or some other iterable of objects.", {
        hint: "For one record, pass [record]. For a data file, pass readData(path).",
      });
    }
    this.iterable = iterable;
    this.file = open && (records as DataSource).file;
  }

  async open(): Promise<void> {
    const { iterable } = this;
    this.iterator =
      Symbol.asyncIterator in iterable ? iterable[Symbol.asyncIterator]() : iterable[Symbol.iterator]();
    this.first = await this.next();
  }

  async next(): Promise<IteratorResult<RecordData>> {
    const { first, iterator } = this;
    this.first = undefined;
    if (first) return first;
    const next = iterator && (await untilAborted(iterator.next(), this.signal));
    if (next && !next.done) return { value: recordOf(await next.value, this.template.limits).data };
    this.iterator = undefined;
    return { done: true, value: undefined };
  }

  /** Not awaited: a source that is still waiting for its next record would hold the job open. */
  close(): void {
    Promise.resolve(this.iterator?.return?.()).catch(() => undefined);
  }
}

function isIterable(value: unknown): value is Iterable<unknown> | AsyncIterable<unknown> {
  return (
    typeof value === "object" && value !== null && (Symbol.iterator in value || Symbol.asyncIterator in value)
  );
}

async function untilAborted<T>(value: T | Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return value;
  signal.throwIfAborted();
  let stop!: () => void;
  const aborted = new Promise<void>((resolve) => signal.addEventListener("abort", (stop = () => resolve())));
  try {
    await Promise.race([value, aborted]);
    signal.throwIfAborted();
    return await value;
  } finally {
    signal.removeEventListener("abort", stop);
  }
}
