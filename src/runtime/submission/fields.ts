import { fail } from "../../model/index.js";

/** Full field names and their values. A list with several choices made has an array. */
export type Submission = Record<string, string | string[]>;

/** Names nest and values can be shared or compressed, so a small body could otherwise stand for a vast record. */
export const MAX_CHARACTERS = 32 * 1024 * 1024;
export const MAX_DEPTH = 100;

export class SubmittedFields {
  private readonly values = new Map<string, string[]>();
  private size = 0;

  /** A name that comes again gains another choice. */
  add(name: string, value: string): void {
    this.spend(name.length + value.length + 1);
    const choices = this.values.get(name) ?? [];
    // Acrobat ends the lines of a multi-line field with a bare carriage return.
    choices.push(value.replace(/\r\n?/g, "\n"));
    this.values.set(name, choices);
  }

  childName(parent: string, part: string): string {
    this.spend(parent.length + part.length);
    return parent && part ? `${parent}.${part}` : parent || part;
  }

  toRecord(): Submission {
    return Object.fromEntries(
      [...this.values].map(([name, choices]) => [name, choices.length > 1 ? choices : choices.join("")]),
    );
  }

  private spend(characters: number): void {
    this.size += characters;
    if (this.size > MAX_CHARACTERS) tooLarge();
  }
}

export function tooLarge(): never {
  return fail(
    "submission-too-large",
    `The submission expands to more than ${MAX_CHARACTERS / 1024 / 1024} MB.`,
  );
}

export function malformed(format: string, reason: string): never {
  return fail("invalid-submission", `The ${format} submission is malformed: ${reason}.`);
}
