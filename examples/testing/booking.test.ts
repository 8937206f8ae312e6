import { loadTemplate, merge } from "fillwright";
import { formTest } from "fillwright/vitest";
import { expect } from "vitest";

// A path to a PDF would do as well. Here the form is merged first, so that the tests follow the template.
const test = formTest(async () => {
  const template = await loadTemplate(new URL("booking.form.yaml", import.meta.url));
  for await (const result of merge(template, [{ seats: 1 }])) if (result.ok) return result.pdf;
  throw new Error("The form did not merge.");
});

test("the total follows the seats, and members pay less", ({ form }) => {
  form.field("booking.seats").type("3");
  expect(form.field("booking.total")).toShow("$135.00");
  form.field("booking.member").check();
  expect(form.field("booking.total")).toHaveValue(121.5);
});

test("too many seats are refused", ({ form }) => {
  form.field("booking.seats").type("13");
  expect(form).toHaveAlerted("less than or equal to 12");
  expect(form.field("booking.seats")).toHaveValue("1");
});

test("nothing is sent without an address", ({ form }) => {
  form.field("booking.email").type("nobody");
  form.field("booking.send").click();
  expect(form).toHaveAlerted("not an email address");
  expect(form).not.toHaveSubmitted();
});

test("the booking is sent once it is confirmed", ({ form }) => {
  form.field("booking.email").type("someone@example.com");
  form.answer("alert", "no", "yes");
  form.field("booking.send").click();
  expect(form).not.toHaveSubmitted();
  form.field("booking.send").click();
  expect(form).toHaveSubmitted({ url: "https://example.com/bookings", fields: { "booking.total": 45 } });
});
