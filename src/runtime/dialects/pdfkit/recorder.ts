import { fail, type Json, warningDiagnostic } from "../../../model/index.js";
import type { PdfKitCode, PdfKitHost, PdfKitOptions } from "../../../stdlib/index.js";
import { asText } from "../../document/script-values.js";
import type { Transaction } from "../../job/transaction.js";
import { asCode, describeCall, type FieldCall, type Pen, typeNamed } from "./field-call.js";
import { appliesTo, checkOptionNames } from "./options.js";
import { boxOf } from "./placement.js";

export interface ScriptCall {
  readonly name: string;
  readonly code: PdfKitCode;
  readonly stack: string;
}

/** A field's full name, with its own options over those of its parents. */
interface Named {
  readonly name: string;
  readonly options: PdfKitOptions;
}

/** As in `House-BoldItalic`. */
const FONT_STYLE = /-(?:Bold|(?:Bold)?(?:Italic|Oblique))$/;

/** Checks and keeps what one document's scripts ask of `_pdf`. It can be done only once pages are laid out. */
export class Recorder {
  readonly fields: FieldCall[] = [];
  readonly scripts: ScriptCall[] = [];
  private readonly parents: Named[] = [];
  private pen: Pen = { font: "Helvetica", page: 0 };

  readonly host: PdfKitHost = {
    pdfkitFont: (name) => this.setFont(asText(name, "The font")),
    pdfkitPage: (number) => this.setPage(number),
    pdfkitParent: (name, options) => this.keep(this.parents, this.named(name, options)),
    pdfkitWidget: (...call) => this.addWidget(...call),
    pdfkitScript: (name, code, stack) =>
      void this.keep(this.scripts, {
        name: asText(name, "The name"),
        code: asCode(code, "The script"),
        stack,
      }),
  };

  constructor(private readonly transaction: Transaction) {}

  get callCount(): number {
    return this.fields.length + this.scripts.length;
  }

  private setFont(font: string): void {
    const { assets } = this.transaction.template;
    assets.font({ family: assets.hasFamily(font) ? font : font.replace(FONT_STYLE, "") });
    this.pen = { ...this.pen, font };
  }

  private setPage(page: Json): void {
    if (typeof page !== "number" || !Number.isInteger(page) || page < 0)
      fail("bad-value", `${JSON.stringify(page)} is not a page.`, { hint: "switchToPage counts from 0." });
    this.pen = { ...this.pen, page };
  }

  private addWidget(...[given, type, box, own, stack]: Parameters<PdfKitHost["pdfkitWidget"]>): void {
    const { name, options } = this.named(given, own);
    const call = describeCall(name, typeNamed(type), options, this.pen);
    for (const [option, value] of Object.entries(own.named)) {
      if (!value || appliesTo(option, call.field.type)) continue;
      const message = `The option ${option} means nothing to "${name}", which is a ${call.field.type} field.`;
      const position = this.transaction.template.scripts.positionOf(stack);
      this.transaction.report(warningDiagnostic("unused-option", message, { ...position, field: name }));
    }
    this.keep(this.fields, { ...call, box: boxOf(box, name), stack });
  }

  /** A widget with no name of its own belongs to its parent, as a radio button does to its set. */
  private named(given: Json, { named, raw }: PdfKitOptions): Named {
    const parent = typeof named.parent === "number" ? this.parents[named.parent] : undefined;
    const name = [parent?.name, asText(given, "A field's name")].filter(Boolean).join(".");
    if (name.split(".").includes("")) {
      const hint = 'Give a name such as "email" or "address.street".';
      fail("field-name", `"${name}" is not a field name: a part of it is empty.`, { hint });
    }
    checkOptionNames(named, name);
    const inherited = parent?.options;
    return {
      name,
      options: { named: { ...inherited?.named, ...named }, raw: { ...inherited?.raw, ...raw } },
    };
  }

  /** Gives the call's place in `calls`. */
  private keep<Call>(calls: Call[], call: Call): number {
    const { objects } = this.transaction.template.limits;
    if (calls.length < objects) return calls.push(call) - 1;
    return fail("object-limit", `Scripts added more than ${objects} fields or scripts to one document.`, {
      hint: "Raise the limit with --limit objects=N (limits.objects).",
    });
  }
}
