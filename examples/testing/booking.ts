// This travels inside the PDF. booking.test.ts runs it without a viewer.

const SEAT_PRICE = 45;
const MEMBER_DISCOUNT = 0.1;

const valueOf = (name: string) => DO.doc.getField(`booking.${name}`)?.value;

export function total(): number {
  const discount = valueOf("member") === "Off" ? 0 : MEMBER_DISCOUNT;
  return Math.round(Number(valueOf("seats")) * SEAT_PRICE * (1 - discount) * 100) / 100;
}

export function isEmail(text: string): boolean {
  if (text === "" || /^[^@\s]+@[^@\s]+$/.test(text)) return true;
  app.alert("That is not an email address.");
  return false;
}

export function PreSubmit(): boolean {
  const YES = 4;
  return app.alert({ cMsg: `Book for $${total().toFixed(2)}?`, nIcon: 2, nType: 2 }) === YES;
}
