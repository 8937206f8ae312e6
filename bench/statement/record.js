import { loadTemplate } from "../../dist/entries/merge.js";

export const loadStatement = () => loadTemplate(new URL("statement.form.yaml", import.meta.url));

/** A statement with 20 inputs. No two have the same figures. */
export const statementRecord = (number, rows = 40) => ({
  name: `Customer ${number}`,
  Entry: Array.from({ length: rows }, (_, row) => ({
    date: `2026-11-${String(1 + (row % 28)).padStart(2, "0")}`,
    description: `Invoice ${48000 + number + row}: recycled copy paper, ${1 + (row % 9)} reams`,
    amount: (number * 1.07 + row * 13.31).toFixed(2),
  })),
  Payment: Array.from({ length: 10 }, (_, row) => ({
    reference: `PAY-${number}-${row}`,
    paid: String(1000 + number + row),
  })),
});
