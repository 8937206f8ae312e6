# flat.pdf has no fields. fields.js adds them, with PDFKit's form methods.
version: 1
name: Booking
pdf: flat.pdf

merge:
  dataMerged: |
    #include "$$F/fields.js"
