import { fileURLToPath } from "node:url";
import { loadTemplate, merge, readData } from "fillwright";
import { formTest } from "fillwright/vitest";
import { expect } from "vitest";

const beside = (name: string) => fileURLToPath(new URL(name, import.meta.url));

const test = formTest(async () => {
  const template = await loadTemplate(beside("booking.form.yaml"));
  for await (const result of merge(template, readData(beside("booking.xml")))) {
    expect(result.diagnostics).toEqual([]);
    if (result.ok) return result.pdf;
  }
  throw new Error("The data has no record.");
});

test("the total follows the seats", ({ form }) => {
  expect(form.field("booking.total").text).toBe("€135.00");
  form.field("booking.seats").type("4");
  expect(form.field("booking.total").text).toBe("€180.00");
});

test("Send mails the answers", ({ form }) => {
  form.field("booking.time").select("evening");
  form.field("send").click();
  expect(form.submissions).toMatchObject([
    { url: "mailto:bookings@example.com", fields: { "booking.time": "evening", "booking.day": "Wednesday" } },
  ]);
});

test("a button hides the tip's layer", ({ form }) => {
  expect(form.field("helpText").visible).toBe(true);
  form.field("help").click();
  expect(form.field("helpText").visible).toBe(false);
});
