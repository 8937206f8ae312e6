import { testRule } from "../support.js";

testRule("shadowed-field", "error", {
  valid: [
    { merge: { dataMerged: 'DOM("Date")._value = new Date(Date.now()); _document.Date._value = "";' } },
    { merge: { dataMerged: "var Date = _document.Date; Date._value = 1;" } },
  ],
  invalid: [[{ merge: { dataMerged: 'Date._value = "today";' } }, "Date", { says: 'DOM("Date")' }]],
});
