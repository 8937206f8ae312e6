import type { Diagnostic, Json } from "../../model/index.js";
import type { Alert, TraceEntry, ViewState } from "../protocol.js";
import type { Submission } from "../submission/submission.js";
import { type AnswerQueues, type Answers, queuesOf } from "./answers.js";
import { type Clock, newClock } from "./clock.js";

/** Something that would have left the viewer, such as `{ name: "app.launchURL", url }`. */
export interface OutsideCall {
  readonly name: string;
  readonly [detail: string]: Json | undefined;
}

/** All that the host knows of an open form, besides the form itself. */
export interface History {
  readonly alerts: Alert[];
  readonly submissions: Submission[];
  readonly calls: OutsideCall[];
  readonly console: string[];
  readonly errors: Diagnostic[];
  readonly trace: TraceEntry[];
  readonly queues: AnswerQueues;
  readonly clock: Clock;
  randomsDrawn: number;
  recordedBytes: number;
  view: ViewState;
}

export function newHistory(answers: Answers): History {
  const lists = { alerts: [], submissions: [], calls: [], console: [], errors: [], trace: [] };
  return {
    ...lists,
    queues: queuesOf(answers),
    clock: newClock(),
    randomsDrawn: 0,
    recordedBytes: 0,
    view: { page: 0 },
  };
}

/** What the lists hold never changes, so it is shared. */
export function copyHistory(history: History): History {
  const { alerts, submissions, calls, console, errors, trace, queues, clock } = history;
  return {
    ...history,
    alerts: [...alerts],
    submissions: [...submissions],
    calls: [...calls],
    console: [...console],
    errors: [...errors],
    trace: [...trace],
    queues: queuesOf(queues as Answers),
    clock: { ...clock },
  };
}
