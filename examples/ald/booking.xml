<?xml version="1.0" encoding="UTF-8"?>
<Document>
  <form>
    <title>Bookbinding workshop</title>
    <p>
      Fill in this form and press Send. Our <link to="https://example.com/terms">terms of booking</link> apply.
    </p>

    <section title="Who is coming">
      <p>
        Company <text name="company" value="Larkspur Supply" tip="As it should appear on the invoice"/>
        and member's PIN <text name="pin" secret="true" width="20mm"/>
      </p>
      <p>
        We need <text name="seats" value="3" width="12mm"/> seats at €45 each, which comes to <total name="total"/>
      </p>
    </section>

    <section title="When and what">
      <p>
        Day <combo name="day" options="Monday,Tuesday,Wednesday,Thursday,Friday" chosen="2"/>
      </p>
      <p group="time">
        <radio name="morning">Morning</radio>
        <radio name="afternoon" state="On">Afternoon</radio>
        <radio name="evening">Evening</radio>
      </p>
      <p>The binding to learn:</p>
      <p><list name="binding" options="Pamphlet stitch,Coptic,Case binding,Japanese stab,Long stitch,Accordion" chosen="1"/></p>
    </section>

    <section title="Materials to provide">
      <p>
        <check name="paper" style="check" state="On">Paper</check>
        <check name="thread" style="cross" state="On">Thread</check>
        <check name="cloth" style="diamond" state="On">Cloth</check>
        <check name="glue" style="circle" state="On">Glue</check>
        <check name="foil" style="star" state="On">Foil</check>
        <check name="board" style="square" state="On">Board</check>
        <check name="leather" style="check">Leather</check>
      </p>
      <p>Anything else that we should know:</p>
      <p><notes name="notes" value="One of us needs step-free access.&#10;We will bring our own aprons."/></p>
    </section>

    <section title="Sign and send">
      <signature name="signature"/>
      <p>
        <send caption="Send" to="mailto:bookings@example.com"/>
        <clear caption="Clear"/>
        <print caption="Print"/>
        <help caption="Hide tip" text="Send opens your mail program with the answers attached."/>
      </p>
    </section>
  </form>
</Document>
