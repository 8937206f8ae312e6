version: 1
name: Booking
reader: |
  #include "$$F/booking.ts"
pages:
  - page: booking
    children:
      - { label: title, text: Workshop booking }
      - { label: emailLabel, text: Email }
      - {
          field: email,
          input: text,
          required: true,
          reader: { validate: "event.rc = isEmail(event.value);" },
        }
      - { label: seatsLabel, text: Seats (1 to 12) }
      - field: seats
        input: text
        width: 1in
        format: { type: number, nDec: 0 }
        reader: { validate: "AFRange_Validate(true, 1, true, 12);" }
      - { label: memberLabel, text: Member }
      - { field: member, input: checkbox }
      - { label: totalLabel, text: Total }
      - field: total
        input: text
        readonly: true
        width: 1.5in
        format: { type: number, nDec: 2, sepStyle: 0, currency: $, currencyPrepend: true }
        reader: { calculate: "event.value = total();" }
      - { field: send, input: button, caption: Send, url: "https://example.com/bookings" }
