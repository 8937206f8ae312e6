import { type Action, actions } from "./action.js";
import { AldObject } from "./ald-object.js";
import { changes } from "./host.js";
import { flag } from "./kinds.js";

export class Printer extends AldObject {
  #generateFormItems = true;
  #actionDocumentOpen: Action | null = null;

  get [Symbol.toStringTag](): string {
    return "fPDFPrinter";
  }

  get generateFormItems(): boolean {
    return this.#generateFormItems;
  }

  set generateFormItems(given: unknown) {
    this.#generateFormItems = flag().take(given, "generateFormItems");
    changes.arePending = true;
  }

  get actionDocumentOpen(): Action | null {
    return this.#actionDocumentOpen;
  }

  set actionDocumentOpen(given: unknown) {
    this.#actionDocumentOpen = given ? actions.require(given) : null;
    changes.arePending = true;
  }
}

export const printer = new Printer();
