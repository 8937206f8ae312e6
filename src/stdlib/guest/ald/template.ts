import { AldService } from "./ald-object.js";
import { type Content, content } from "./content.js";
import { refuseValue } from "./errors.js";
import { COUNTERS } from "./formatting.js";
import { xml } from "./host.js";
import { wholeNumber } from "./kinds.js";
import { type Printer, printer } from "./printer.js";
import { formatAgain } from "./run.js";

export class Template extends AldService {
  #nextCounter = 0;

  get [Symbol.toStringTag](): string {
    return "fTemplate";
  }

  get content(): Content {
    return content;
  }

  get pdfPrinter(): Printer {
    return printer;
  }

  /** A script takes a counter with `template.nextCounter++`. */
  get nextCounter(): number {
    return this.#nextCounter;
  }

  set nextCounter(given: unknown) {
    const next = wholeNumber().take(given, "nextCounter");
    this.#nextCounter =
      next <= COUNTERS ? next : refuseValue("nextCounter", given, `There are ${COUNTERS} counters.`);
  }

  format(): void {
    formatAgain();
  }
}

export class Application extends AldService {
  get [Symbol.toStringTag](): string {
    return "fApplication";
  }

  get domImplementation(): object {
    return xml.xmlDomImplementation();
  }
}
