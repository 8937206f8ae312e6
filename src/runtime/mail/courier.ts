import { setTimeout as sleep } from "node:timers/promises";
import { type Diagnostic, errorDiagnostic, FillwrightError } from "../../model/index.js";
import type { MailState, Outbox } from "./outbox.js";
import { answerOf, isLoginTrouble, type Refusal, type SmtpError, SmtpSession } from "./smtp-session.js";
import { parseSmtpUrl, type SmtpServer } from "./smtp-url.js";
import { pendingRecipients, type StoredMessage } from "./stored-message.js";

export interface CourierOptions {
  /** An smtp:// or smtps:// URL. */
  readonly url: string;
  /** The pause before each further try. */
  readonly retryDelaysMs?: readonly number[];
  /** Called once for each message, when this run has done what it can for it. */
  readonly onDelivery?: (delivery: Delivery) => void;
  /** Stops after the message that is on the wire. The rest stay waiting. */
  readonly signal?: AbortSignal;
}

export interface Delivery {
  readonly name: string;
  readonly state: Exclude<MailState, "held">;
  /** An error for each recipient who has not got it. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface DeliverySummary {
  readonly sent: number;
  readonly failed: number;
  readonly waiting: number;
  /** Those of every delivery, and why the run stopped if it did. */
  readonly diagnostics: readonly Diagnostic[];
}

const RETRY_DELAYS_MS = [500, 2000, 5000];

/** Delivers waiting mail in the background, in the order in which it is posted. */
export class Courier {
  private readonly server: SmtpServer;
  private readonly delays: readonly number[];
  private session: SmtpSession | undefined;
  private hasConnected = false;
  private isHalted = false;
  /** The names that have not come to an end yet, each with the refusals that it has met. */
  private readonly open = new Map<string, Refusal[]>();
  private readonly due = new Set<string>();
  private running: Promise<void> | undefined;
  private readonly counts = { sent: 0, failed: 0, waiting: 0 };
  private readonly diagnostics: Diagnostic[] = [];

  /** Throws if the URL is unusable. Connects only when there is something to send. */
  constructor(
    private readonly outbox: Outbox,
    private readonly options: CourierOptions,
  ) {
    this.server = parseSmtpUrl(options.url);
    this.delays = options.retryDelaysMs ?? RETRY_DELAYS_MS;
  }

  /** Returns at once. A name that is not waiting, or that another sender has in hand, is passed over. */
  post(name: string): void {
    if (!this.open.has(name)) this.open.set(name, []);
    this.due.add(name);
    this.running ??= this.run();
  }

  /** Waits for all that was posted, tries again what was put off, and hangs up. Must be called. */
  async finish(): Promise<DeliverySummary> {
    await this.running;
    for (const delay of this.delays) {
      if (this.open.size === 0 || this.isStopped) break;
      await this.pause(delay);
      for (const name of this.open.keys()) this.post(name);
      await this.running;
    }
    this.session?.close();
    for (const [name, refusals] of this.open) {
      if (this.outbox.stateOf(name) === "waiting") this.conclude(name, "waiting", refusals);
    }
    return { ...this.counts, diagnostics: this.diagnostics };
  }

  private get isStopped(): boolean {
    return this.isHalted || this.options.signal?.aborted === true;
  }

  private async run(): Promise<void> {
    // Lets `post` note this run before it can end.
    await Promise.resolve();
    for (const name of this.due) {
      this.due.delete(name);
      if (!this.isStopped) await this.deliver(name).catch((error: SmtpError) => this.halt(error));
    }
    this.running = undefined;
  }

  private async deliver(name: string): Promise<void> {
    const release = this.outbox.claim(name);
    if (!release) {
      // One that is locked gets another look later, and is counted as waiting if it still is.
      if (this.outbox.stateOf(name) !== "waiting") this.open.delete(name);
      return;
    }
    try {
      const message = this.read(name);
      if (!message) return;
      const session = await this.connect();
      this.settle(name, message, await session.send(message.from, pendingRecipients(message), message.raw));
    } finally {
      release();
    }
  }

  /** A file that cannot be read stays where it is, and holds up no other. */
  private read(name: string): StoredMessage | undefined {
    try {
      return this.outbox.read(name, "waiting");
    } catch (error) {
      if (!(error instanceof FillwrightError)) throw error;
      this.report({ name, state: "waiting", diagnostics: error.diagnostics });
      return undefined;
    }
  }

  private async connect(): Promise<SmtpSession> {
    for (let tries = 0; !this.session?.isOpen; tries++) {
      try {
        this.session = await SmtpSession.open(this.server);
        this.hasConnected = true;
      } catch (error) {
        // A server that has never answered is more likely a wrong URL than a passing fault.
        const { responseCode } = error as SmtpError;
        const mayPass = responseCode === undefined ? this.hasConnected : responseCode < 500;
        const delay = this.delays[tries];
        if (!mayPass || delay === undefined || this.isStopped) throw error;
        await this.pause(delay);
      }
    }
    return this.session;
  }

  private settle(name: string, message: StoredMessage, refusals: readonly Refusal[]): void {
    const tried = pendingRecipients(message);
    const refused = refusals.filter(({ permanent }) => permanent);
    const putOff = refusals.filter(({ permanent }) => !permanent).map(({ recipient }) => recipient);
    const met = [
      ...(this.open.get(name) ?? []).filter(({ recipient }) => !tried.includes(recipient)),
      ...refusals,
    ];
    this.outbox.addAnswers(name, refused.map(describe));
    if (putOff.length === 0) {
      const state = refused.length === tried.length ? "failed" : "sent";
      this.outbox.move(name, "waiting", state);
      return this.conclude(name, state, met);
    }
    const done = [...message.done, ...tried.filter((recipient) => !putOff.includes(recipient))];
    if (done.length > message.done.length) this.outbox.write(name, "waiting", { ...message, done });
    this.open.set(name, met);
  }

  private conclude(name: string, state: Delivery["state"], refusals: readonly Refusal[]): void {
    const file = this.outbox.pathOf(name, state);
    const diagnostics = refusals.map((refusal) =>
      refusal.permanent
        ? errorDiagnostic("mail-refused", `The server refused the mail to ${describe(refusal)}`, { file })
        : errorDiagnostic("mail-deferred", `The mail is still waiting for ${describe(refusal)}`, {
            file,
            hint: "Try again later with `fillwright outbox send`.",
          }),
    );
    this.report({ name, state, diagnostics });
  }

  private report(delivery: Delivery): void {
    this.open.delete(delivery.name);
    this.counts[delivery.state]++;
    this.diagnostics.push(...delivery.diagnostics);
    this.options.onDelivery?.(delivery);
  }

  private halt(error: SmtpError): void {
    this.isHalted = true;
    this.diagnostics.push(
      ...(error instanceof FillwrightError ? error.diagnostics : [explain(error, this.server)]),
    );
  }

  private async pause(ms: number): Promise<void> {
    await sleep(ms, undefined, { signal: this.options.signal }).catch(() => undefined);
  }
}

function describe({ recipient, answer }: Refusal): string {
  return `${recipient}: ${answer}`;
}

const TROUBLES: readonly { test(error: SmtpError): boolean; code: string; problem: string; hint: string }[] =
  [
    {
      test: ({ message }) => /certificate|altnames/i.test(message),
      code: "smtp-certificate",
      problem: "has a certificate that cannot be trusted",
      hint: "To trust a private authority, add ?ca=FILE.pem to the URL.",
    },
    {
      test: ({ code, message }) => code === "ETLS" || /SSL routines/.test(message),
      code: "smtp-tls",
      problem: "did not start TLS",
      hint: "A password is sent only over TLS. Port 587 usually takes smtp://, and port 465 smtps://.",
    },
    {
      test: isLoginTrouble,
      code: "smtp-login",
      problem: "wants a user and a password that it knows",
      hint: "Check those in the URL.",
    },
  ];

const UNREACHABLE = {
  code: "smtp-unreachable",
  problem: "cannot be reached",
  hint: "Check the host and the port.",
};

function explain(error: SmtpError, server: SmtpServer): Diagnostic {
  const { code, problem, hint } = TROUBLES.find((trouble) => trouble.test(error)) ?? UNREACHABLE;
  return errorDiagnostic(
    code,
    `The mail server ${server.host}:${server.port} ${problem}: ${answerOf(error, server)}`,
    {
      hint: `${hint} The mail is still waiting: send it with \`fillwright outbox send\`.`,
    },
  );
}
