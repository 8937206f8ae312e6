import {
  type Diagnostic,
  fail,
  type JsonObject,
  type Position,
  warningDiagnostic,
} from "../../model/index.js";
import type { Draft } from "../document/design.js";
import { composeMail, draftMail, type Mail, type MailDraft } from "../mail/index.js";
import { leavesOf } from "./references.js";
import type { TaskOutput } from "./task-output.js";
import { defaultsIn, templateMailArguments } from "./template-mail.js";
import type { Transaction } from "./transaction.js";

/** The mail of one task. It is drafted as scripts ask for it, and built once the PDF exists. */
export class TaskMail {
  private readonly drafts: MailDraft[] = [];

  constructor(
    private readonly transaction: Transaction,
    private readonly draft: Draft,
    private readonly output: TaskOutput,
  ) {}

  /** `_sendmail`. The script gets the code and may act on it, so a failure is only a warning. */
  send(args: JsonObject, stack: string): number {
    const { template } = this.transaction;
    return this.queue(
      args,
      (text) => this.isRecordText(text),
      (diagnostic) => ({ ...diagnostic, ...template.scripts.positionOf(stack), severity: "warning" }),
    );
  }

  /** The template's `mail` section. No script is there to see a failure, so one fails the document. */
  sendFromTemplate(): void {
    const { mail } = this.transaction.template;
    if (mail?.section.to === undefined) return;
    const at: Position = mail.position;
    const args = templateMailArguments(mail, this.transaction, this.draft);
    if (args.to === "") {
      const message = "This document has no address to be mailed to, so it gets no mail.";
      return this.transaction.report(warningDiagnostic("mail-skipped", message, at));
    }
    const attach = [...(mail.section.attachDocument === false ? [] : [this.output.give()]), ...args.attach];
    const isFilledIn = (text: string): boolean => text !== mail.section.text && text !== mail.section.html;
    this.queue({ ...args, attach }, isFilledIn, (diagnostic) => ({ ...diagnostic, ...at }));
  }

  async compose(ownPdf?: () => Uint8Array): Promise<Mail[]> {
    const { settings, number, task, time } = this.transaction;
    const mail: Mail[] = [];
    for (const [index, draft] of this.drafts.entries()) {
      const messageId = `${settings.id}.${number ?? task.kind}.${index + 1}`;
      mail.push(await composeMail(draft, { outputs: () => ownPdf?.(), date: new Date(time), messageId }));
    }
    return mail;
  }

  private queue(
    args: JsonObject,
    isRecordText: (text: string) => boolean,
    place: (diagnostic: Diagnostic) => Diagnostic,
  ): number {
    const { template, settings, files } = this.transaction;
    if (this.drafts.length >= template.limits.mails) {
      fail("mail-limit", `Scripts sent more than ${template.limits.mails} mails for one document.`, {
        hint: "Look for a loop, or raise the limit with --limit mails=N (limits.mails).",
      });
    }
    const { status, draft, diagnostics } = draftMail(args, {
      defaults: { ...settings.mailDefaults, ...defaultsIn(template.mail?.section) },
      readFile: (name) => files.require(name, "recipient"),
      isOutput: (name) => this.output.isOwn(name),
      isRecordText,
    });
    for (const diagnostic of diagnostics) this.transaction.report(place(diagnostic));
    if (draft) this.drafts.push(draft);
    return status;
  }

  /** Also true of a body that only starts with a record's text, unless the template spells that body out. */
  private isRecordText(text: string): boolean {
    const { record, template } = this.transaction;
    const values = record ? [...leavesOf(record.root)].map(([, value]) => value.trim()) : [];
    if (values.includes(text.trim())) return true;
    return (
      !template.text.includes(text) && values.some((value) => value.length > 1 && text.startsWith(value))
    );
  }
}
