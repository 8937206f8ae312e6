import { appendFileSync, existsSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import {
  fileError,
  readBytes,
  readText,
  realPath,
  systemCode,
  writeWhole,
  writing,
} from "../../files/index.js";
import { fail } from "../../model/index.js";
import { claim } from "./claim.js";
import type { Mail } from "./mail.js";
import { decodeStored, encodeStored, type StoredMessage, toStored } from "./stored-message.js";

/** In the order in which mail moves, so that a search in this order does not miss a message on its way. */
export const MAIL_STATES = ["held", "waiting", "failed", "sent"] as const;
export type MailState = (typeof MAIL_STATES)[number];

const MESSAGE = ".eml";
const ANSWERS = ".txt";

/** Mail on disk. A message's state is the folder that it is in, so each change of state is one rename. */
export class Outbox {
  readonly folder: string;

  /** The folder is made when the first mail comes. */
  constructor(folder: string) {
    this.folder = resolve(folder);
  }

  /** Queues a message, unless one of that name has been queued before. Gives the state that it is now in. */
  add(name: string, mail: Mail): MailState {
    const earlier = this.stateOf(name);
    if (earlier) return earlier;
    const state = mail.hold ? "held" : "waiting";
    this.write(name, state, toStored(mail));
    return state;
  }

  pathOf(name: string, state: MailState, extension = MESSAGE): string {
    if (/[/\\\0]/.test(name)) fail("outbox-name", `${JSON.stringify(name)} cannot be the name of a message.`);
    return join(this.folderOf(state), name + extension);
  }

  stateOf(name: string): MailState | undefined {
    return MAIL_STATES.find((state) => existsSync(this.pathOf(name, state)));
  }

  /** In order, with numbers counted as numbers. */
  names(state: MailState): string[] {
    try {
      return readdirSync(this.folderOf(state))
        .filter((file) => file.endsWith(MESSAGE))
        .map((file) => file.slice(0, -MESSAGE.length))
        .sort(new Intl.Collator("en", { numeric: true }).compare);
    } catch (error) {
      if (systemCode(error) === "ENOENT") return [];
      throw fileError(error, "read", this.folderOf(state));
    }
  }

  read(name: string, state: MailState): StoredMessage {
    const path = this.pathOf(name, state);
    return decodeStored(readBytes(path), path);
  }

  write(name: string, state: MailState, message: StoredMessage): void {
    // The scratch name is always the same, so a resumed job writes over what a crash left.
    writeWhole(this.pathOf(name, state), encodeStored(message), this.pathOf(name, state, ".tmp"));
  }

  /** What servers have said against the message, a line each. */
  answers(name: string, state: MailState): string[] {
    const path = this.pathOf(name, state, ANSWERS);
    return existsSync(path) ? readText(path).split("\n").filter(Boolean) : [];
  }

  /** Keeps answers beside a waiting message. They move with it. */
  addAnswers(name: string, answers: readonly string[]): void {
    const path = this.pathOf(name, "waiting", ANSWERS);
    if (answers.length > 0) writing(path, () => appendFileSync(path, `${answers.join("\n")}\n`));
  }

  move(name: string, from: MailState, to: MailState): void {
    for (const extension of [ANSWERS, MESSAGE]) {
      const [source, target] = [this.pathOf(name, from, extension), this.pathOf(name, to, extension)];
      if (existsSync(source)) writing(target, () => renameSync(source, target));
    }
  }

  /** Deletes a message that is waiting or held. */
  withdraw(name: string): void {
    for (const state of ["held", "waiting"] as const) {
      for (const extension of [MESSAGE, ANSWERS])
        rmSync(this.pathOf(name, state, extension), { force: true });
    }
  }

  /** Keeps other senders off a waiting message, until the function that it gives is called. Nothing if one has it. */
  claim(name: string): (() => void) | undefined {
    const path = this.pathOf(name, "waiting");
    if (!existsSync(path)) return undefined;
    const release = claim(`${realPath(path)}.lock`);
    if (existsSync(path)) return release;
    release?.();
    return undefined;
  }

  private folderOf(state: MailState): string {
    return state === "waiting" ? this.folder : join(this.folder, state);
  }
}
