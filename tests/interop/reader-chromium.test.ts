import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createField, createWidget, scriptAction, withFields } from "../../src/model/index.js";
import { readPdf } from "../../src/pdf/index.js";
import { open } from "../reader-shim/forms.js";
import { startChromium } from "../support/chromium.js";
import { randomEntries, typable } from "../support/random-entries.js";
import { realFormPath } from "../support/real-forms.js";

let chromium;
beforeAll(async () => void (chromium = await startChromium()));
afterAll(() => chromium?.stop());

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const REPORT = "report:";
const PROBE = { x: 0, y: 0, width: 30, height: 30 };

const script = (source: string) => [scriptAction({ source })];
const sourceOf = (actions) => actions?.[0].script.source ?? "";

/** Chromium's viewer can be asked nothing, so the form gets a button that alerts what `names` hold and show. */
function withProbe(pdf, names: string[]) {
  const { form } = pdf;
  const report = `app.alert("${REPORT}" + JSON.stringify({ commits: commits.splice(0), states: ${JSON.stringify(names)}.map(function (name) {
    var value = getField(name).valueAsString;
    return { value: value, text: name in shown ? shown[name] : value };
  }) }));`;
  const { x, y, height } = form.pages[0].cropBox;
  const rect = { ...PROBE, x, y: y + height - PROBE.height };
  const probe = createField({
    name: "probe",
    type: "button",
    widgets: [createWidget({ rect, actions: { click: script(report) } })],
  });
  const watched = form.fields
    .filter(({ name }) => names.includes(name))
    .map(({ actions, ...field }) => {
      const keystroke = script(
        `if (event.willCommit) commits.push([event.targetName, event.value]);\n${sourceOf(actions.keystroke)}`,
      );
      const format = script(`${sourceOf(actions.format)}\n;shown[event.targetName] = String(event.value);`);
      return { ...field, actions: { ...actions, keystroke, format } };
    });
  // The form's own opening scripts are left out, since one that sets the focus scrolls the page.
  const documentScripts = [
    { name: "probe", script: { source: 'var commits = [], shown = {}; app.alert("ready");' } },
  ];
  return {
    bytes: pdf.write({ ...withFields(form, [probe, ...watched]), actions: {}, documentScripts }),
    rect,
  };
}

async function openInChromium(pdf, names: string[]) {
  const { bytes, rect } = withProbe(pdf, names);
  const { page, alerts, click } = await chromium.open(bytes, pdf.form.pages[0].cropBox);
  const reports = () => alerts.filter((alert) => alert.startsWith(REPORT));
  /** A click can be lost while the viewer starts or shows an alert, so it is repeated until it is answered. */
  async function read() {
    const before = reports().length;
    await expect
      .poll(async () => (await click(rect), await page.waitForTimeout(250), reports().length), {
        timeout: 60_000,
      })
      .toBeGreaterThan(before);
    return JSON.parse(reports().at(-1).slice(REPORT.length));
  }
  await expect.poll(() => alerts, { timeout: 60_000 }).toContain("ready");
  await read();
  return {
    close: () => page.close(),
    async type(field, text: string) {
      await click(field.widgets[0].rect);
      await page.waitForTimeout(250);
      await page.keyboard.press("Control+a");
      await page.keyboard.type(text);
      await page.keyboard.press("Enter");
      return read();
    },
  };
}

const hasComma = ({ format, text }) => format === "number" && text.includes(",");

/** docs/reader-behaviour.md gives the reason for each difference. */
const AGREES = {
  "the same": ({ ours, theirs }) => ours.value === theirs.value && ours.text === theirs.text,
  "Chromium refuses the punctuation of a built-in mask": ({ entry, ours }) =>
    entry.format === "mask" && /\D/.test(entry.text) && ours.value === entry.text,
  "Chromium's sums drop what follows a decimal comma": ({ entry, compared }) =>
    hasComma(entry) && compared !== entry.name,
};

test.each([
  "160F-2019.pdf",
  "issue15092.pdf",
  "issue14307.pdf",
  "issue17540.pdf",
  "dates.pdf",
  "sample_form.pdf",
  "nj2450-TY2024.pdf",
])("%s differs from Chromium on random entries only in known ways", async (name) => {
  const bytes = readFileSync(realFormPath(name));
  const pdf = await readPdf(bytes);
  const ours = await open(bytes, { onError: "collect" });
  const fields = typable(pdf.form, ours).filter(
    ({ widgets, multiline }) => widgets[0].page === 0 && !multiline,
  );
  // Chromium ignores what a script makes of each key, so careless typing would show only that.
  const entries = randomEntries(fields, { count: 8, seed: SEED, carelessShare: 0 });
  // After a decimal comma the sums differ for good, so those entries come last.
  entries.sort((a, b) => Number(hasComma(a)) - Number(hasComma(b)));
  const names = [...new Set([...entries.map((entry) => entry.name), ...pdf.form.calculationOrder])];
  const theirs = await openInChromium(pdf, names);
  const unexplained = [];
  let played = 0;
  for (const entry of entries) {
    const { commits, states } = await theirs.type(
      fields.find((field) => field.name === entry.name),
      entry.text,
    );
    // A busy machine can lose keys on their way to the viewer, and then that entry only keeps the two in step.
    const arrived = commits.find(([name]) => name === entry.name)?.[1];
    if (arrived !== undefined && arrived !== entry.text) ours.field(entry.name).paste(arrived);
    if (arrived !== entry.text) continue;
    played++;
    ours.field(entry.name).type(entry.text);
    for (const compared of [entry.name, ...pdf.form.calculationOrder]) {
      const { value, text } = ours.field(compared);
      const difference = { entry, compared, ours: { value, text }, theirs: states[names.indexOf(compared)] };
      if (!Object.values(AGREES).some((explains) => explains(difference))) unexplained.push(difference);
    }
  }
  await theirs.close();
  expect(played).toBeGreaterThan(entries.length / 2);
  expect(unexplained.map((each) => JSON.stringify(each))).toEqual([]);
});
