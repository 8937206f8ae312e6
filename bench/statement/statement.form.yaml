version: 1
name: Statement
font: { size: 10 }
merge:
  dataMerged: |
    var cents = 0;
    for (const row of Entry) cents += Math.round(row.amount._value * 100);
    due._value = cents / 100;
pages:
  - page: P
    footer:
      - { label: folio, text: "Page [!PN] of [!PC]", align: right }
    children:
      - { label: title, text: "Statement for [name]", font: { size: 18, bold: true } }
      - pane: columns
        heading: true
        layout: row
        font: { bold: true }
        children:
          - { label: when, text: Date, width: 80 }
          - { label: what, text: Description }
          - { label: howMuch, text: Amount, width: 80, align: right }
      - pane: Entry
        repeat: true
        layout: row
        padding: [3, 0]
        border: bottom
        children:
          - { field: date, width: 80 }
          - { field: description }
          - {
              field: amount,
              width: 80,
              align: right,
              format: &money { type: number, nDec: 2, sepComma: true },
            }
      - { field: due, align: right, format: *money, font: { bold: true } }
      - pane: Payment
        repeat: true
        layout: row
        children:
          - { field: reference, input: text }
          - { field: paid, input: text, align: right, format: *money }
