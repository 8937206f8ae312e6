import { FOLDERS, OBJECT, type OptionKind, TEXT } from "../check-options.js";
import type { Limits } from "../limits.js";

export interface TemplateOptions {
  /**
   * More globals for merge scripts: plain values, or synchronous functions. Arguments and results cross as JSON,
   * so no object of the host ever reaches a script.
   */
  globals?: Readonly<Record<string, unknown>>;
  limits?: Partial<Limits>;
  /** More folders that the template and its scripts may read, beside the template's own. */
  allowRead?: readonly string[];
  /** Values for `$A` to `$Z`, by letter. They override the template's own. */
  variables?: Readonly<Record<string, string>>;
  /** An INI file to load as `_profile`, in place of the template's own. */
  profile?: string;
}

export const TEMPLATE_OPTION_KINDS: Readonly<Record<keyof TemplateOptions, OptionKind>> = {
  globals: OBJECT,
  limits: OBJECT,
  allowRead: FOLDERS,
  variables: OBJECT,
  profile: TEXT,
};
