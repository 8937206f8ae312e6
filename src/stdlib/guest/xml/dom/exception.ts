export const EXCEPTION_CODES = {
  INDEX_SIZE_ERR: 1,
  DOMSTRING_SIZE_ERR: 2,
  HIERARCHY_REQUEST_ERR: 3,
  WRONG_DOCUMENT_ERR: 4,
  INVALID_CHARACTER_ERR: 5,
  NO_DATA_ALLOWED_ERR: 6,
  NO_MODIFICATION_ALLOWED_ERR: 7,
  NOT_FOUND_ERR: 8,
  NOT_SUPPORTED_ERR: 9,
  INUSE_ATTRIBUTE_ERR: 10,
  INVALID_STATE_ERR: 11,
  SYNTAX_ERR: 12,
  INVALID_MODIFICATION_ERR: 13,
  NAMESPACE_ERR: 14,
  INVALID_ACCESS_ERR: 15,
} as const;

export class DOMException extends Error {
  override readonly name = "DOMException";
  readonly code: number;

  constructor(kind: keyof typeof EXCEPTION_CODES, message: string, hint?: string) {
    super(`${message} (${kind})`);
    this.code = EXCEPTION_CODES[kind];
    Object.defineProperty(this, "diagnostic", { value: { code: "xml-dom", hint } });
  }
}
