import { workerData } from "piscina";
import { fail, FillwrightError, type Json } from "../../model/index.js";
import type { Ledger } from "../job/ledger.js";
import { runTask } from "../job/run-task.js";
import { loadTemplate } from "../template/load-template.js";
import type { LoadedTemplate } from "../template/loaded-template.js";
import { unwrap } from "../template/template.js";
import { ask } from "./line.js";
import type { Line, WorkerSetup, WorkOrder, WorkResult } from "./protocol.js";
import { recentJob } from "./recent-jobs.js";

let loading: Promise<LoadedTemplate> | undefined;

async function load({ path, digest, options, hostFunctions }: WorkerSetup): Promise<LoadedTemplate> {
  // The template only needs to know that these are functions. Calls go to the main thread.
  const globals = { ...options.globals, ...Object.fromEntries(hostFunctions.map((name) => [name, ask])) };
  const template = unwrap(await loadTemplate(path, { ...options, globals }));
  if (template.digest === digest) return template;
  return fail(
    "template-changed",
    `${path} has changed since it was loaded, so a thread cannot load the same.`,
    { hint: "Load it again." },
  );
}

function ledgerOn(line: Line | undefined): Ledger {
  return new Proxy({} as Ledger, {
    get:
      (_, name: string) =>
      (...args: unknown[]) =>
        ask(line, name, ...args),
  });
}

/** With no order, a thread only gets ready. */
export default async function work(order: WorkOrder | undefined): Promise<WorkResult | undefined> {
  try {
    const template = await (loading ??= load(workerData as WorkerSetup));
    if (!order) return undefined;
    const { task, isInTurn, line } = order;
    const { job, ledger } = recentJob(order.job);
    const callGlobal = (name: string, args: readonly Json[]): Json =>
      ask(line, "callGlobal", name, args) as Json;
    return {
      outcome: await runTask(template, job, task, { ledger: isInTurn ? ledgerOn(line) : ledger, callGlobal }),
    };
  } catch (error) {
    if (!(error instanceof FillwrightError)) throw error;
    return { errors: error.diagnostics };
  } finally {
    order?.line?.port.close();
  }
}
