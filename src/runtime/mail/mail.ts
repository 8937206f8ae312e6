/** A file that travels with a message. */
export interface MailAttachment {
  readonly filename: string;
  readonly content: Uint8Array;
  /** Set on an inline image: what the HTML body refers to it by, after `cid:`. */
  readonly cid?: string;
}

/** A message that a merge has made. Each address is written as `ann@example.com` or `Ann <ann@example.com>`. */
export interface Mail {
  readonly from: string;
  readonly to: readonly string[];
  readonly cc: readonly string[];
  /** These recipients appear nowhere in `raw`. */
  readonly bcc: readonly string[];
  readonly subject: string;
  /** The plain body, if there is one. */
  readonly text?: string;
  /** The HTML body, if there is one. */
  readonly html?: string;
  /** The attached files, and then the inline images. */
  readonly attachments: readonly MailAttachment[];
  /** The template asked that the message wait until someone releases it. */
  readonly hold: boolean;
  /** With its angle brackets. */
  readonly messageId: string;
  /** The whole message as it goes to a mail server (RFC 5322). */
  readonly raw: Uint8Array;
}
