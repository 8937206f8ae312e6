# yaml-language-server: $schema=../../schema/template.json
version: 1
name: Statement
title: Statement [period] for [customer.name]
language: en-US
output: statement-[account].pdf
font: { size: 9.5, color: "#1f2933" }

merge:
  common: |
    #include "$$F/balances.ts"
  dataMerged: runBalances();

mail:
  from: Larkspur Supply <accounts@larkspur.example>
  to: "[customer.email]"
  subject: Your statement for [period]
  text: Your statement for [period] is attached. [due] is due by [dueDate].
  html: "[@$$F/mail.html]"

pages:
  - page: Statement
    size: letter
    margin: [0.65in, 0.75in]
    header:
      - pane: continued
        showOn: rest
        layout: row
        font: { size: 8.5, color: "#616e7c" }
        children:
          - { label: who, text: "[customer.name], account [account]" }
          - { label: what, text: "Statement for [period], continued", align: right }
    footer:
      - pane: folio
        layout: row
        font: { size: 8, color: "#616e7c" }
        border: { sides: top, color: "#cbd2d9" }
        padding: [6, 0, 0]
        children:
          - {
              label: contact,
              text: "Larkspur Supply  ·  400 Foundry Road, Dayton OH 45402  ·  (937) 555-0142",
            }
          - { label: pageNumber, text: "Page [!PN] of [!PC]", width: 1.2in, align: right }
    children:
      - pane: masthead
        layout: row
        valign: middle
        children:
          - { image: logo, file: logo.png, width: 2.1in }
          - {
              label: heading,
              text: Statement,
              align: right,
              font: { size: 24, bold: true, color: "#1d4e6b" },
            }

      - pane: parties
        layout: row
        spaceBefore: 26
        children:
          - pane: customer
            gap: 2
            children:
              - { field: name, font: { size: 11, bold: true } }
              - { field: address }
          - { field: account, caption: Account, width: 0.9in }
          - { field: period, caption: Period, width: 1.15in }
          - {
              field: dueDate,
              caption: Payment due,
              width: 1.05in,
              align: right,
              format: &date { type: date, param: "mmm d, yyyy" },
            }

      - pane: summary
        layout: row
        spaceBefore: 22
        fill: "#eef4f8"
        radius: 4
        padding: [12, 14]
        font: { size: 13 }
        children:
          - {
              field: opening,
              caption: Opening balance,
              format: &money { type: number, nDec: 2, sepComma: true, currency: $, currencyPrepend: true },
            }
          - { field: charges, caption: Charges, format: *money }
          - { field: payments, caption: Payments, format: *money }
          - {
              field: due,
              caption: Amount due,
              format: *money,
              align: right,
              font: { bold: true, color: "#1d4e6b" },
            }

      - pane: columns
        heading: true
        layout: row
        spaceBefore: 22
        fill: "#1d4e6b"
        padding: [5, 8]
        font: { size: 8.5, bold: true, color: white }
        children:
          - { label: dateHeading, text: Date, width: 0.95in }
          - { label: referenceHeading, text: Reference, width: 0.85in }
          - { label: descriptionHeading, text: Description }
          - { label: amountHeading, text: Amount, width: 0.7in, align: right }
          - { label: balanceHeading, text: Balance, width: 0.8in, align: right }
      - pane: Entry
        repeat: true
        layout: row
        stripe: "#f5f7fa"
        padding: [4, 8]
        border: { sides: bottom, color: "#e4e7eb" }
        children:
          - { field: date, width: 0.95in, format: *date }
          - { field: reference, width: 0.85in }
          - { field: description }
          - {
              field: amount,
              width: 0.7in,
              align: right,
              format: &figure { type: number, nDec: 2, sepComma: true },
            }
          - { field: balance, width: 0.8in, align: right, format: *figure }
      - pane: closing
        layout: row
        spaceBefore: 0
        padding: [7, 8]
        font: { bold: true }
        children:
          - { label: closingLabel, text: "Amount due by [dueDate]", align: right }
          - { label: closingAmount, text: "[due]", width: 0.8in, align: right }

      - {
          label: terms,
          text: "[@$$F/terms.rtf]",
          spaceBefore: 20,
          keepTogether: true,
          font: { size: 8.5, color: "#52606d" },
        }
