// This travels inside the PDF as ES5, and runs in the recipient's viewer.

const numberIn = (name: string): number => Number(DO.doc.getField(name)?.value ?? 0);

export function isQuantity(value: string): boolean {
  if (value === "" || (Number.isInteger(Number(value)) && Number(value) >= 0)) return true;
  app.alert("A quantity must be a whole number, 0 or more.");
  return false;
}

/** `name` is that of the row's own amount, such as `Order.Item[3].amount`. */
export function lineAmount(name: string): number {
  const row = name.slice(0, name.lastIndexOf("."));
  return Math.round(numberIn(`${row}.price`) * numberIn(`${row}.qty`) * 100) / 100;
}

export function orderTotal(): number {
  let cents = 0;
  for (let row = 0; DO.doc.getField(`Order.Item[${row}].amount`); row++) {
    cents += Math.round(numberIn(`Order.Item[${row}].amount`) * 100);
  }
  return cents / 100;
}

export function PreSubmit(): boolean {
  if (DO.doc.getField("Order.payment.checkout.confirm.agree")?.value !== "Off") return true;
  app.alert("Please accept the terms of sale first.");
  return false;
}
