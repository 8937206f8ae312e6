# yaml-language-server: $schema=../../schema/template.json
version: 1
name: Order
title: Order form for [customer.name]
language: en-US
output: order-[account].pdf
font: { size: 9.5, color: "#1f2933" }

reader: |
  #include "$$F/order.ts"

mail:
  from: Larkspur Supply <orders@larkspur.example>
  to: "[customer.email]"
  subject: Your order form, with your usual items filled in
  text: Open the attached form, change the quantities, and press Send order.

pages:
  - page: Order
    size: letter
    margin: [0.65in, 0.75in]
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
      - { field: account, input: hidden }
      - pane: masthead
        layout: row
        valign: middle
        children:
          - { image: logo, file: logo.png, width: 2.1in }
          - {
              label: heading,
              text: Order form,
              align: right,
              font: { size: 24, bold: true, color: "#1d4e6b" },
            }
      - {
          label: greeting,
          spaceBefore: 22,
          text: "These are the usual items for account [account]. Change the quantities, and the totals will follow.",
        }

      - pane: customer
        gap: 8
        children:
          - pane: who
            layout: row
            gap: 12
            children:
              - {
                  field: name,
                  input: text,
                  caption: Company,
                  required: true,
                  <<: &box { border: { color: "#9aa5b1" } },
                }
              - { field: email, input: text, caption: Email for the confirmation, required: true, <<: *box }
              - {
                  field: deliverBy,
                  input: text,
                  caption: Deliver by,
                  width: 1.2in,
                  format: { type: date, param: "mmm d, yyyy" },
                  <<: *box,
                }
          - { field: address, input: multiline, caption: Delivery address, <<: *box }

      - pane: columns
        heading: true
        layout: row
        spaceBefore: 18
        fill: "#1d4e6b"
        padding: [5, 8]
        font: { size: 8.5, bold: true, color: white }
        children:
          - { label: codeHeading, text: Code, width: 0.8in }
          - { label: descriptionHeading, text: Item }
          - { label: priceHeading, text: Price, width: 0.85in, align: right, padding: [0, 2] }
          - { label: qtyHeading, text: Quantity, width: 0.7in, align: right, padding: [0, 2] }
          - { label: amountHeading, text: Amount, width: 0.95in, align: right, padding: [0, 2] }
      - pane: Item
        repeat: true
        layout: row
        stripe: "#f5f7fa"
        padding: [3, 8]
        border: { sides: bottom, color: "#e4e7eb" }
        children:
          - { field: code, input: text, readonly: true, width: 0.8in }
          - { field: description }
          - field: price
            input: text
            readonly: true
            width: 0.85in
            align: right
            format: &money { type: number, nDec: 2, sepComma: true, currency: $, currencyPrepend: true }
          - field: qty
            input: text
            width: 0.7in
            align: right
            tooltip: "Quantity of [description]"
            format: { type: number, nDec: 0 }
            reader: { validate: "event.rc = isQuantity(event.value);" }
            <<: *box
          - field: amount
            input: text
            readonly: true
            width: 0.95in
            align: right
            format: *money
            reader: { calculate: "event.value = lineAmount(event.targetName);" }

      - pane: payment
        keepTogether: true
        gap: 12
        spaceBefore: 6
        children:
          - pane: sum
            layout: row
            padding: [0, 8]
            align: right
            font: { size: 11, bold: true }
            children:
              - { label: totalLabel, text: Total before tax }
              - {
                  field: total,
                  input: text,
                  readonly: true,
                  width: 1.3in,
                  format: *money,
                  reader: { calculate: "event.value = orderTotal();" },
                }
          - pane: checkout
            fill: "#eef4f8"
            radius: 4
            padding: 14
            gap: 10
            children:
              - { label: methodLabel, text: How would you like to pay?, font: { bold: true } }
              - group: Method
                layout: row
                gap: 20
                children:
                  - { field: Method, input: radio, choice: Account, caption: On account, required: true }
                  - { field: Method, input: radio, choice: Card, caption: By card on delivery }
                  - { field: Method, input: radio, choice: Transfer, caption: By bank transfer }
              - pane: confirm
                layout: row
                children:
                  - { field: agree, input: checkbox, caption: I accept the terms of sale. }
                  - {
                      field: send,
                      input: button,
                      caption: Send order,
                      url: "https://larkspur.example/orders",
                      fill: "#1d4e6b",
                      border: false,
                      font: { bold: true, color: white },
                    }
