export { MAIL_KEYS } from "./arguments.js";
export { composeMail, type ComposeOptions } from "./compose.js";
export { Courier, type CourierOptions, type Delivery, type DeliverySummary } from "./courier.js";
export { draftMail, type DraftResult, type MailContext, type MailDraft } from "./draft.js";
export type { Mail, MailAttachment } from "./mail.js";
export { MAIL_STATES, type MailState, Outbox } from "./outbox.js";
export { SMTP_URL_VARIABLE } from "./smtp-url.js";
export { describeMessage, type MessageDescription } from "./describe.js";
export { escapeMarkupBrackets } from "./html-markup.js";
