// This travels inside the PDF as ES5, and runs when the recipient opens it.
export function Initialize(): void {
  DO.doc.getField("seats")?.setFocus();
}
