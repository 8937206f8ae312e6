import { fail } from "../../model/index.js";
import type { Reading } from "./options.js";

/** The text of one record, and the line on which it starts. */
export interface Piece {
  readonly text: string;
  readonly line: number;
}

/** Where the splitter stands when it is not inside a record. */
type Place = "outside" | "beforeItem" | "afterItem";

/**
 * Cuts a stream of JSON into its records by counting brackets, so that an array of any length passes through flat
 * memory and a slip inside one record spoils no other.
 */
export class JsonSplitter {
  private place: Place = "outside";
  private line = 1;
  /** The record under way, with as much of its text as earlier chunks held. */
  private begun: { text: string; line: number } | undefined;
  private depth = 0;
  private inString = false;
  private escaped = false;

  constructor(private readonly reading: Reading) {}

  *split(text: string): Generator<Piece> {
    for (let at = 0; at < text.length;) {
      if (!this.begun) {
        if (this.passes(text.charAt(at))) at++;
        else this.begun = { text: "", line: this.line };
        continue;
      }
      const end = this.findEnd(text, at);
      if (this.begun.text.length <= this.reading.limits.recordSize) this.begun.text += text.slice(at, end);
      if (end === undefined) return;
      yield this.begun;
      this.begun = undefined;
      if (this.place === "beforeItem") this.place = "afterItem";
      at = end;
    }
  }

  end(): void {
    if (this.begun) this.refuse("The file ends before this record does.", this.begun.line);
    if (this.place !== "outside") this.refuse('The file ends before the array\'s closing "]".');
  }

  /** Deals with a character between records. False if it starts one. */
  private passes(character: string): boolean {
    if (character === "\n") this.line++;
    if (character.trim() === "") return true;
    if (this.place === "outside") {
      if (character === "{") return false;
      if (character !== "[") this.refuse(`Expected an object or an array, but found \`${character}\`.`);
      this.place = "beforeItem";
    } else if (character === "]") {
      this.place = "outside";
    } else if (this.place === "afterItem") {
      if (character !== ",") this.refuse(`Expected "," or "]" after a record, but found \`${character}\`.`);
      this.place = "beforeItem";
    } else {
      return false;
    }
    return true;
  }

  /** The index just after the record, if it ends within `text`. */
  private findEnd(text: string, from: number): number | undefined {
    for (let at = from; at < text.length; at++) {
      const character = text[at];
      if (character === "\n") {
        if (this.inString) this.refuse("Text in quotes runs past the end of this line.");
        this.line++;
      } else if (this.inString) {
        this.inString = this.escaped || character !== '"';
        this.escaped = !this.escaped && character === "\\";
      } else if (character === '"') {
        this.inString = true;
      } else if (character === "{" || character === "[") {
        this.depth++;
      } else if (this.depth === 0) {
        if (character === "," || character === "]") return at;
      } else if ((character === "}" || character === "]") && --this.depth === 0) {
        return at + 1;
      }
    }
    return undefined;
  }

  private refuse(message: string, line = this.line): never {
    return fail("invalid-json", message, {
      file: this.reading.file,
      line,
      hint: "Nothing after this point can be read. Check the quotes and brackets, and that the file is complete.",
    });
  }
}
