import { stripVTControlCharacters } from "node:util";
import { describe, expect } from "vitest";
import { formTest } from "../../src/entries/vitest.js";

let openings = 0;
const test = formTest(() => {
  openings++;
  return [
    { name: "qty", required: true, reader: { validate: "AFRange_Validate(true, 1, false, 0);" } },
    {
      name: "total",
      readOnly: true,
      format: { type: "number", nDec: 2 },
      reader: { calculate: 'event.value = getField("qty").value * 1.5;' },
    },
    { name: "agree", type: "checkbox", reader: { onClick: 'console.println("ticked");' } },
    { name: "send", type: "button", reader: { onClick: 'submitForm("https://example.com/orders", false);' } },
  ];
});

function failureOf(assertion: () => void) {
  try {
    assertion();
  } catch (error) {
    return stripVTControlCharacters(error.message);
  }
}

describe.concurrent("each test has a form of its own, from one opening", () => {
  test.for([1, 2, 3, 4, 5, 6])("test %i", async (qty, { form, expect }) => {
    expect(form.field("qty")).toHaveValue("");
    form.field("qty").type(qty);
    await new Promise((resolve) => setTimeout(resolve));
    expect(form.field("qty")).toHaveValue(qty);
    expect(openings).toBe(1);
  });
});

test("matchers for fields", ({ form }) => {
  form.field("qty").type("3");
  form.field("agree").check().focus();
  expect(form.field("total")).toHaveValue("4.5");
  expect(form.field("total")).not.toHaveValue("4.50");
  expect(form).toHaveValue("total", 4.5);
  expect(form.field("total")).toShow("4.50");
  expect(form).toShow("total", /^4\./);
  expect(form.field("total")).toBeReadOnly();
  expect(form.field("total")).toBeVisible();
  expect(form.field("qty")).toBeRequired();
  expect(form.field("qty")).not.toBeChecked();
  expect(form.field("agree")).toBeChecked();
  expect(form.field("agree")).toHaveFocus();
  expect(form).toHaveLogged("ticked");
});

test("matchers for alerts and submissions", ({ form }) => {
  expect(form).not.toHaveAlerted();
  expect(form.field("qty")).not.toHaveValue(0);
  form.field("qty").type("0");
  expect(form).toHaveAlerted("greater than or equal to 1");
  expect(form).not.toHaveAlerted(/less/);
  expect(form).not.toHaveSubmitted();
  form.field("qty").type("2");
  form.field("send").click();
  expect(form).toHaveSubmitted("https://example.com/orders");
  expect(form).toHaveSubmitted({ format: "html", fields: { total: 3, agree: undefined } });
  expect(form).toHaveSubmitted({ fields: expect.objectContaining({ qty: "2" }) });
  expect(form).not.toHaveSubmitted({ fields: { qty: "3" } });
});

test("a failure shows what was expected and received, and the events that led there", ({ form }) => {
  form.field("qty").type("3");
  expect(failureOf(() => expect(form.field("total")).toShow("5.00"))?.split("\n")).toEqual([
    'expect(field("total")).toShow() failed',
    "",
    'Expected: "5.00"',
    'Received: "4.50"',
    "",
    "Event trace:",
    '  Format total ""',
    '  Validate qty "3"',
    '  Calculate total "" → "4.5"',
    '  Format total "4.5" → "4.50"',
  ]);
  expect(failureOf(() => expect(form).toHaveAlerted())).toContain("Expected: at least one");
  expect(failureOf(() => expect("4.5").not.toHaveValue("1"))).toContain(
    'needs a field, as in expect(form.field("total"))',
  );
});
