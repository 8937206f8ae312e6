import { basename, join, relative, resolve, sep } from "node:path";
import {
  AllowedFolders,
  inAnyCase,
  isInside,
  type PathVariables,
  realPath,
  resolveName,
} from "../../files/index.js";
import { fail } from "../../model/index.js";
import type { JobSettings } from "../job/task.js";
import type { LoadedTemplate } from "../template/loaded-template.js";

/** Stands for the output folder of a job that has none. Nothing is ever read or written there. */
export const MEMORY_FOLDER = resolve("/fillwright-in-memory");

export const OUTBOX_FOLDER = "outbox";

const SETTINGS_FILE = /\.(prm|ini|env|pem|key)$/i;

/** Who will see a file: only the script, or whoever gets the mail or the PDF. */
export type Audience = "script" | "recipient";

/** Which files a job's scripts, mail and references may reach. */
export class FilePolicy {
  /** The output folder with its links resolved. */
  readonly out: string;
  readonly variables: PathVariables;
  private readonly readable: AllowedFolders;
  private readonly writable: AllowedFolders;
  private readonly roots: readonly string[];

  constructor(
    private readonly template: LoadedTemplate,
    private readonly settings: JobSettings,
  ) {
    const { out, dataFile, allowWrite } = settings;
    this.out = out ?? MEMORY_FOLDER;
    this.variables = { ...template.variables, ...(dataFile && { $$D: resolve(dataFile, "..") }) };
    this.roots = [template.folder, ...template.allowRead, ...allowWrite].map((folder) => realPath(folder));
    this.readable = new AllowedFolders("read", this.roots);
    this.writable = new AllowedFolders("write", [this.out, ...allowWrite]);
  }

  /** Where a script that writes `name` would put it. A relative name starts from the output folder. */
  outputPathOf(name: string): string {
    return realPath(resolveName(name, this.out, this.variables));
  }

  /** The real path of a file to read. A relative name starts from the template's folder. */
  admitRead(name: string, audience: Audience, from = this.template.folder): string {
    // Admitted as written first, so that no other spelling is looked for outside the allowed folders.
    const written = this.readable.admit(resolveName(name, from, this.variables));
    const found = inAnyCase(written);
    const path = found === written ? written : this.readable.admit(found);
    const secret = this.secretIn(path, audience);
    if (secret === undefined) return path;
    const reader = audience === "script" ? "A script cannot read" : "Mail and [@file] cannot reach";
    return fail("file-forbidden", `${reader} ${path}: it is ${secret}.`, {
      hint: "Keep the files that documents use in the template's folder, apart from data, output and settings.",
    });
  }

  admitWrite(name: string): string {
    const path = this.writable.admit(this.outputPathOf(name));
    const reason =
      (this.isHidden(path, [this.out, ...this.roots]) && "a dot file") ||
      (this.isInOutbox(path) && "in the outbox") ||
      (/\.pdf$/i.test(path) && "a PDF, which only the merge writes") ||
      (this.isInput(path) && "one of the job's own inputs");
    return reason ? fail("file-forbidden", `A script cannot write ${path}: it is ${reason}.`) : path;
  }

  /** Checks the name of a PDF against links on disk and against the outbox. */
  admitOutput(path: string): string {
    if (this.isInOutbox(path))
      fail("file-forbidden", `A document cannot be written to ${path}, in the outbox.`);
    // The file itself is replaced, never followed, so only a folder on the way can be a link that leads out.
    if (this.settings.out && resolve(path, "..") !== this.out) this.writable.admit(resolve(path, ".."));
    return path;
  }

  private secretIn(path: string, audience: Audience): string | undefined {
    if (this.isHidden(path, this.roots)) return "a dot file";
    if (this.isInOutbox(path)) return "in the outbox";
    if (this.isOutput(path)) return "in the output folder, with other documents' files";
    if (audience === "script") return undefined;
    if (this.settings.dataFile && path === realPath(this.settings.dataFile)) return "the data file";
    return SETTINGS_FILE.test(path) || path === realPath(this.template.path) ? "a settings file" : undefined;
  }

  /** Where the template lives among the output, only a PDF can be a document, unless the template itself names it. */
  private isOutput(path: string): boolean {
    if (!isInside(path, this.out)) return false;
    const isAmongInputs = this.roots.some((root) => isInside(root, this.out) && isInside(path, root));
    return !isAmongInputs || (/\.pdf$/i.test(path) && !this.template.text.includes(basename(path)));
  }

  /** An outbox that another run left beside the template holds other people's mail just the same. */
  private isInOutbox(path: string): boolean {
    const isMail = /\.eml$/i.test(path) && path.split(sep).includes(OUTBOX_FOLDER);
    return isMail || isInside(path, join(this.out, OUTBOX_FOLDER));
  }

  private isInput(path: string): boolean {
    return [this.settings.dataFile, ...this.template.files].some(
      (input) => input && realPath(input) === path,
    );
  }

  /** Dots in the path of an allowed folder itself do not count. */
  private isHidden(path: string, roots: readonly string[]): boolean {
    const hasDotStep = (root: string): boolean =>
      relative(root, path)
        .split(sep)
        .some((step) => step.startsWith("."));
    return roots.every(hasDotStep);
  }
}
