import { positionIn } from "../../compiler/index.js";
import {
  type Diagnostic,
  errorDiagnostic,
  FillwrightError,
  type MergeEvent,
  type Position,
  type Script,
} from "../../model/index.js";
import {
  type Frame,
  Sandbox,
  type SandboxOptions,
  ScriptError,
  type ScriptLimits,
  type Snapshot,
} from "../../sandbox/index.js";
import { type MergeGuest, type MergeSetup, scriptFile } from "../../stdlib/index.js";
import type { MergeScriptEntry } from "./script-catalog.js";

export interface CompiledMergeScript extends MergeScriptEntry {
  readonly script: Script;
}

/** A template's merge scripts, compiled and held in a snapshot beside the library and the Form DOM. */
export class MergeScripts {
  private readonly events: ReadonlySet<string>;
  private ready: Snapshot | undefined;

  private constructor(
    private readonly compiled: readonly CompiledMergeScript[],
    private readonly limits: ScriptLimits,
    private readonly hostMayStall: boolean,
  ) {
    this.events = new Set(compiled.map(({ event }) => event));
  }

  static async load(
    compiled: readonly CompiledMergeScript[],
    setup: Omit<MergeSetup, "scripts">,
    limits: ScriptLimits,
    dialects: readonly string[],
  ): Promise<MergeScripts> {
    // Neither the user's functions nor the libraries behind the dialects are bounded by our size limits.
    const scripts = new MergeScripts(compiled, limits, setup.hostFunctions.length > 0 || dialects.length > 0);
    if (compiled.length === 0) return scripts;
    // No author's code runs here, so a tight limit for documents must not stop a large form from loading.
    const sandbox = await Sandbox.open<MergeGuest>(["merge", ...dialects], {
      limits: { memoryBytes: limits.memoryBytes },
    });
    try {
      sandbox.call("setUp", { ...setup, scripts: compiled.map(({ script }) => script.source) });
      scripts.ready = sandbox.snapshot();
      return scripts;
    } catch (error) {
      throw error instanceof ScriptError ? new FillwrightError([scripts.diagnose(error)]) : error;
    } finally {
      sandbox.close();
    }
  }

  handles(event: MergeEvent): boolean {
    return this.events.has(event);
  }

  /** A sandbox in the state that `startJob` left, or else in the one before any script ran. */
  open(afterStart: Snapshot | undefined, options: SandboxOptions): Promise<Sandbox<MergeGuest>> {
    const snapshot = afterStart ?? this.ready;
    if (!snapshot) throw new Error("The template has no merge scripts.");
    return Sandbox.open(snapshot, { ...options, limits: this.limits, hostMayStall: this.hostMayStall });
  }

  /** A script that had to be cut off leaves no frames, and then the start of `event`'s script is the best place. */
  diagnose({ code, message, hint, frames }: ScriptError, event?: MergeEvent): Diagnostic {
    const source = this.compiled.find((entry) => entry.event === event)?.source;
    const position = this.locate(frames) ?? (source && { file: source.file, line: source.line });
    return errorDiagnostic(code, message, { ...position, hint });
  }

  positionOf(stack: string): Position | undefined {
    return this.locate(ScriptError.ofThrown({ name: "", message: "", stack }).frames);
  }

  private locate(frames: readonly Frame[]): Position | undefined {
    for (const frame of frames) {
      const script = this.compiled.find((_, number) => scriptFile(number) === frame.file)?.script;
      const position = script && positionIn(script, frame);
      if (position) return position;
    }
    return undefined;
  }
}
