import { type Extras, fail, type Json, type Outline } from "../../model/index.js";
import { DEFAULT_SCRIPT_LIMITS } from "../../sandbox/index.js";
import { NOBODY } from "../host/nobody.js";
import type { ActionRecord, Outside } from "../protocol.js";
import { composeSubmission, missingField, type Sender } from "../submission/submission.js";
import { buttonNumber, checkMenuAnswer, nextAnswer } from "./answers.js";
import { startTimer, stopTimer } from "./clock.js";
import type { History } from "./history.js";
import type { OpenFormOptions } from "./options.js";

export interface Recording extends Sender {
  readonly history: History;
  readonly options: OpenFormOptions;
  readonly fileSize: number;
  readonly extras: Extras;
}

/** A script in a loop could otherwise fill the host's memory before its time is up. */
const LEAST_RECORD_BYTES = 200;
const MOST_TIMERS = 1000;

/** The world outside a form under test: it answers dialogs, and writes down the rest. */
export function recorder(recording: Recording): Outside {
  const { answers = {}, limits } = recording.options;
  const answer = (kind: keyof typeof answers, question: unknown): unknown =>
    nextAnswer(answers, recording.history.queues, kind, question);

  function keep<Item>(list: Item[], item: Item): void {
    const { history } = recording;
    history.recordedBytes += LEAST_RECORD_BYTES + 2 * JSON.stringify(item).length;
    if (history.recordedBytes > (limits?.memoryBytes ?? DEFAULT_SCRIPT_LIMITS.memoryBytes)) {
      fail(
        "script-out-of-memory",
        "Scripts have raised more alerts, output and calls than their memory limit allows.",
        {
          hint: "Look for a loop that never ends, or raise limits.memoryBytes.",
        },
      );
    }
    list.push(item);
  }

  return {
    alert(alert) {
      keep(recording.history.alerts, alert);
      const given = alert.type > 0 ? answer("alert", alert) : undefined;
      return given === undefined ? NOBODY.alert(alert) : buttonNumber(alert, given);
    },
    ask(kind, question, fallback) {
      const given = answer(kind, question);
      if (kind === "popUpMenu") checkMenuAnswer((question as { items: string[] }).items, given);
      return given === undefined ? fallback : (given as Json);
    },
    print(text) {
      if (text === null) recording.history.console.length = 0;
      else keep(recording.history.console, text);
    },
    record: (name, details) => keep(recording.history.calls, { name, ...(details as object) }),
    submit(request) {
      const missing = missingField(request, recording.store);
      if (!missing) keep(recording.history.submissions, composeSubmission(request, recording));
      return missing?.name;
    },
    exportData: (request) => composeSubmission(request, recording).body,
    startTimer(script, delayMs, repeats) {
      const { clock } = recording.history;
      if (clock.timers.length >= MOST_TIMERS)
        fail("too-many-timers", `Scripts have ${MOST_TIMERS} timers waiting.`);
      return startTimer(clock, script, delayMs, repeats);
    },
    stopTimer: (timer) => stopTimer(recording.history.clock, timer),
    extras() {
      const { extras, store } = recording;
      const recordOf = ({ actions, children, ...rest }: Outline): Outline<ActionRecord> => ({
        ...rest,
        actions: store.scripts.toRecords({ actions }).actions ?? [],
        children: children.map(recordOf),
      });
      return { ...extras, outlines: extras.outlines.map(recordOf) };
    },
    attachment: (name) =>
      Buffer.from(recording.extras.attachments.find((each) => each.name === name)?.read() ?? [])
        .toString("hex")
        .toUpperCase(),
    file: () => ({ name: recording.fileName, size: recording.fileSize }),
  };
}
