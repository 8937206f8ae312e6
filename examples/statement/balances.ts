// Money is added up in whole cents, so that no rounding error reaches a customer.
const toCents = (text: string): number => Math.round(Number(text) * 100);
const toText = (cents: number): string => (cents / 100).toFixed(2);

function runBalances(): void {
  const { opening, charges, payments, due } = _document.summary;
  const totals = { charges: 0, payments: 0 };
  let balance = toCents(opening._value);
  for (const entry of _document.Entry) {
    const amount = toCents(entry.amount._value);
    totals[amount < 0 ? "payments" : "charges"] += Math.abs(amount);
    balance += amount;
    entry.balance._value = toText(balance);
    if (amount < 0) entry.amount._fontColor = "#1b7f4d";
  }
  charges._value = toText(totals.charges);
  payments._value = toText(totals.payments);
  due._value = toText(balance);
}
