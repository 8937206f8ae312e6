import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { type Diagnostic, failOnErrors, FillwrightError, messageOf } from "../../model/index.js";
import type { Line } from "./protocol.js";

type Question = readonly [name: string, args: unknown[]];

interface Answer {
  readonly value?: unknown;
  readonly errors?: readonly Diagnostic[];
  readonly message?: string;
}

/** Answers a thread's questions with `respond`, until it is closed. */
export function openLine(respond: (name: string, args: unknown[]) => unknown): { line: Line; close(): void } {
  const { port1, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  port1.on("message", ([name, args]: Question) => {
    try {
      port1.postMessage({ value: respond(name, args) } satisfies Answer);
    } catch (error) {
      port1.postMessage({
        errors: error instanceof FillwrightError ? error.diagnostics : undefined,
        message: messageOf(error),
      } satisfies Answer);
    }
    Atomics.store(answered, 0, 1);
    Atomics.notify(answered, 0);
  });
  return { line: { port: port2, answered }, close: () => port1.close() };
}

/** Blocks this thread until the main one has answered, since scripts cannot wait in any other way. */
export function ask(line: Line | undefined, name: string, ...args: unknown[]): unknown {
  if (!line) throw new Error(`The task has no line on which to ask for ${name}.`);
  Atomics.store(line.answered, 0, 0);
  line.port.postMessage([name, args] satisfies Question);
  Atomics.wait(line.answered, 0, 0);
  const { value, errors = [], message } = receiveMessageOnPort(line.port)?.message as Answer;
  failOnErrors(errors);
  if (message !== undefined) throw new Error(message);
  return value;
}
