import { appendFileSync, closeSync, openSync, renameSync, rmSync } from "node:fs";
import { writing } from "../../files/index.js";
import type { Diagnostic } from "../../model/index.js";
import { PdfCombiner } from "../../pdf/index.js";
import type { OutputFolder } from "./output-folder.js";

/** The one PDF that holds all of a job's documents. On disk it grows under a scratch name, and appears whole. */
export class CombinedFile {
  isEmpty = true;
  private readonly combiner = new PdfCombiner();
  private readonly pieces: Uint8Array[] = [];
  private disk: { scratch: string; descriptor: number } | undefined;

  constructor(
    readonly path: string,
    private readonly folder: OutputFolder | undefined,
  ) {
    if (!folder) return;
    const scratch = folder.scratchBeside(path, "combined");
    this.disk = { scratch, descriptor: writing(path, () => openSync(scratch, "w")) };
  }

  get diagnostics(): readonly Diagnostic[] {
    return this.combiner.diagnostics;
  }

  async add(pdf: Uint8Array): Promise<void> {
    this.write(await this.combiner.add(pdf));
    this.isEmpty = false;
  }

  /** Gives the bytes, unless they went to disk. */
  finish(): Uint8Array | undefined {
    this.write(this.combiner.finish());
    const { disk, folder, path } = this;
    if (!disk || !folder) return Buffer.concat(this.pieces);
    closeSync(disk.descriptor);
    this.disk = undefined;
    folder.begin("combine", path);
    writing(path, () => renameSync(disk.scratch, path));
    folder.finish("combine", path);
    return undefined;
  }

  /** Removes whatever was not finished. */
  close(): void {
    if (!this.disk) return;
    closeSync(this.disk.descriptor);
    rmSync(this.disk.scratch, { force: true });
    this.disk = undefined;
  }

  private write(piece: Uint8Array): void {
    const { disk } = this;
    if (disk) writing(this.path, () => appendFileSync(disk.descriptor, piece));
    else this.pieces.push(piece);
  }
}
