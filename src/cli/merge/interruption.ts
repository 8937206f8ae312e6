import { errorDiagnostic, FillwrightError } from "../../model/index.js";

/** Aborts on Ctrl-C, on SIGTERM, or when nobody reads our output any more. A second signal kills as usual. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  const abort = (message: string): void => {
    const hint = "Every file written so far is whole. Add --resume to finish the job.";
    controller.abort(new FillwrightError([errorDiagnostic("interrupted", message, { hint })]));
  };
  for (const signal of ["SIGINT", "SIGTERM"])
    process.once(signal, () => abort(`The job was stopped by ${signal}.`));
  process.stdout.once("error", () => abort("The job was stopped, because its output was closed."));
  return controller.signal;
}
