// Runs on the server once each PDF is made. A bare name such as `licence` is the field of that name.
if (_document.customer.email._value === "") {
  _logfEx("WARN", "Licence %s has no address to mail it to.", licence._value);
  return;
}

_sendmail({
  from: "Larkspur Supply <renewals@larkspur.example>",
  to: _document.customer.email._value,
  subject: "Time to renew licence " + licence._value,
  text: "@$$F/mail.txt",
  attach: _printer.getOutputFile("PDF"),
});
