import { Courier, type Outbox } from "../mail/index.js";
import { emptyReport, type JobReport } from "./results.js";

/** Delivers a job's mail while the job goes on, and at its end whatever else waits in the outbox. */
export class Delivery {
  private readonly stopper = new AbortController();
  private readonly courier: Courier;
  private finished: ReturnType<Courier["finish"]> | undefined;

  /** Throws at once if the URL is unusable. */
  constructor(
    private readonly outbox: Outbox,
    url: string,
    signal: AbortSignal | undefined,
  ) {
    this.courier = new Courier(outbox, {
      url,
      signal: AbortSignal.any([this.stopper.signal, ...(signal ? [signal] : [])]),
    });
  }

  post(name: string): void {
    this.courier.post(name);
  }

  async finish(): Promise<JobReport> {
    for (const name of this.outbox.names("waiting")) this.courier.post(name);
    const { sent, diagnostics } = await (this.finished = this.courier.finish());
    return { ...emptyReport(), ok: diagnostics.length === 0, diagnostics: [...diagnostics], delivered: sent };
  }

  /** Hangs up after the message that is on the wire. The rest stay waiting. */
  async close(): Promise<void> {
    this.stopper.abort();
    await (this.finished ?? this.courier.finish()).catch(() => undefined);
  }
}
