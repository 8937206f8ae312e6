import type SMTPConnection from "nodemailer/lib/smtp-connection";
import { oneLine } from "./arguments.js";
import type { SmtpServer } from "./smtp-url.js";

/** The parts of nodemailer's errors that say what went wrong. */
export interface SmtpError extends Error {
  readonly code?: string;
  readonly response?: string;
  readonly responseCode?: number;
  readonly recipient?: string;
  readonly rejectedErrors?: readonly SmtpError[];
}

export interface Refusal {
  readonly recipient: string;
  readonly answer: string;
  /** A temporary refusal, or a connection that broke, is worth another try. */
  readonly permanent: boolean;
}

const TIMEOUTS = { connectionTimeout: 30_000, greetingTimeout: 30_000, socketTimeout: 120_000 };

/** "Authentication required" and the like (RFC 4954, 6) would meet every message, so no message is to blame. */
const LOGIN_CODES = [530, 534, 535, 538];

export function isLoginTrouble({ code, responseCode = 0 }: SmtpError): boolean {
  return code === "EAUTH" || LOGIN_CODES.includes(responseCode);
}

/**
 * One connection, used for message after message. nodemailer's pooled transport would not tell us whether it was
 * the server or the message that failed, and resends on its own.
 */
export class SmtpSession {
  private failPending: ((error: Error) => void) | undefined;
  isOpen = true;

  private constructor(
    private readonly connection: SMTPConnection,
    private readonly server: SmtpServer,
  ) {
    const lost = (error = new Error("The server closed the connection.")): void => {
      this.isOpen = false;
      this.failPending?.(error);
    };
    connection.on("error", lost);
    // The error that explains an ending may come just after it.
    connection.on("end", () => setImmediate(lost));
  }

  static async open(server: SmtpServer): Promise<SmtpSession> {
    const { default: Connection } = await import("nodemailer/lib/smtp-connection");
    const { login, ...address } = server;
    const connection = new Connection({ ...address, ...TIMEOUTS, requireTLS: login !== undefined });
    const session = new SmtpSession(connection, server);
    try {
      await session.step((done) => connection.connect(done));
      // Nagle's algorithm would hold back each message's closing dot for some 40 ms.
      if (connection._socket) connection._socket.setNoDelay(true);
      if (login) await session.step((done) => connection.login({ ...login }, done));
      return session;
    } catch (error) {
      connection.close();
      throw error;
    }
  }

  /** Gives the recipients who did not get the message. Throws only if the server wants a login. */
  async send(from: string, to: readonly string[], raw: Uint8Array): Promise<Refusal[]> {
    const message = Buffer.from(raw.buffer, raw.byteOffset, raw.length);
    try {
      const info = await this.step<{ rejectedErrors?: readonly SmtpError[] }>((done) =>
        this.connection.send({ from, to: [...to], size: raw.length }, message, done),
      );
      return (info?.rejectedErrors ?? []).map((error) => this.refusal(error.recipient ?? "", error));
    } catch (thrown) {
      const error = thrown as SmtpError;
      if (isLoginTrouble(error)) throw error;
      await this.reset();
      const own = (recipient: string): SmtpError | undefined =>
        error.rejectedErrors?.find((rejection) => rejection.recipient === recipient);
      return to.map((recipient) => this.refusal(recipient, own(recipient) ?? error));
    }
  }

  close(): void {
    if (this.isOpen) this.connection.quit();
    this.isOpen = false;
  }

  private refusal(recipient: string, error: SmtpError): Refusal {
    const { code, responseCode } = error;
    // Without a response, these are nodemailer's own verdicts, such as on a message larger than the server takes.
    const permanent =
      responseCode === undefined ? code === "EMESSAGE" || code === "EENVELOPE" : responseCode >= 500;
    // Servers say 552 for "too many recipients" where 452 is meant (RFC 5321, 4.5.3.1.10).
    const isTooMany = responseCode === 552 && /too many/i.test(error.message);
    return { recipient, answer: answerOf(error, this.server), permanent: permanent && !isTooMany };
  }

  private async reset(): Promise<void> {
    if (this.isOpen) await this.step((done) => this.connection.reset(done)).catch(() => this.close());
  }

  private step<T>(start: (done: (error?: Error | null, result?: T) => void) => void): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      this.failPending = reject;
      start((error, result) => (error ? reject(error) : resolve(result)));
    });
  }
}

/** On one line, and without the password should the server have echoed it. */
export function answerOf({ response, message }: SmtpError, { login }: SmtpServer): string {
  // Of OpenSSL's addresses, codes and source lines, only the reason says anything to a user.
  const answer = oneLine(response ?? /:SSL routines:[^:]*:([^:]+)/.exec(message)?.[1] ?? message);
  if (!login) return answer;
  const encoded = [`\0${login.user}\0${login.pass}`, login.pass].map((text) =>
    Buffer.from(text).toString("base64"),
  );
  return [...encoded, login.pass].reduce((text, secret) => text.replaceAll(secret, "***"), answer);
}
