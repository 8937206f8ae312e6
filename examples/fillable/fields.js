/* global _data, _pdf */
const booking = _data.Document;
const money = { type: "number", nDec: 2, sepComma: true, currency: "$" };
const typed = { fontSize: 11, backgroundColor: "#eef3fa" };

_pdf.font("Helvetica").initForm();

const company = _pdf.formField("company", typed);
_pdf.formText("name", 180, 158, 360, 19, { parent: company, value: booking.company._value, required: true });
_pdf.formText("email", 180, 188, 360, 19, { parent: company, value: booking.email._value });
_pdf.formText("phone", 180, 218, 150, 19, { parent: company, format: { type: "phone" } });

_pdf.formCombo("workshop", 180, 294, 360, 19, {
  ...typed,
  select: ["Forms that calculate", "Mail merge in practice", "Testing Reader scripts"],
  value: booking.workshop._value,
});
_pdf.formText("date", 180, 324, 150, 19, {
  ...typed,
  format: { type: "date", param: "mmmm d, yyyy" },
  value: booking.date._value,
});
_pdf.formRadioButton("attendance", 180, 357, 14, 14, { exportValue: "In person", value: true });
_pdf.formRadioButton("attendance", 280, 357, 14, 14, { exportValue: "Online" });

_pdf.formText("seats", 180, 384, 60, 19, {
  ...typed,
  align: "right",
  format: { type: "number" },
  value: booking.seats._value,
  MaxLen: 2,
});
const shown = { fontSize: 11, align: "right", format: money, readOnly: true };
_pdf.formText("price", 180, 414, 100, 19, { ...shown, value: 240 });
_pdf.font("Helvetica-Bold").formText("total", 180, 444, 100, 19, {
  ...shown,
  AA: { C: { S: "JavaScript", JS: 'AFSimple_Calculate("PRD", ["seats", "price"]);' } },
});

_pdf.font("Helvetica").formText("notes", 73, 517, 466, 78, { ...typed, multiline: true });
_pdf.formCheckbox("slides", 72, 611, 14, 14, { value: true });
_pdf.formPushButton("print", 450, 650, 90, 24, {
  label: "Print",
  fontSize: 11,
  backgroundColor: "#dde5f0",
  borderColor: "#1d3557",
  onClick() {
    this.print();
  },
});
