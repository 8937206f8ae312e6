version: 1
name: Renewal
pdf: blank.pdf
output: renewal-[licence].pdf

merge:
  dataMerged: |
    _document.discount._value = Number(seats._value) >= 50 ? 0.1 : 0;
  endDocument: |
    #include "$$F/mail.js"

reader: |
  #include "$$F/renewal.ts"

fields:
  customer.name: { data: company }
