<?xml version="1.0" encoding="UTF-8"?>
<Statements>
  <Document>
    <account>10482</account>
    <period>November 2026</period>
    <dueDate>2026-12-31</dueDate>
    <opening>0.00</opening>
    <customer>
      <name>Harbor Street Bakery</name>
      <email>office@harborstreet.example</email>
      <address>18 Harbor Street&#10;Toledo, OH 43604</address>
    </customer>
    <Entry date="2026-11-01" reference="INV-48200" amount="11.60"><description>1 × Permanent markers, chisel tip, box of 12</description></Entry>
  </Document>
  <Document>
    <account>20917</account>
    <period>November 2026</period>
    <dueDate>2026-12-31</dueDate>
    <opening>1240.60</opening>
    <customer>
      <name>Drukarnia Żuraw</name>
      <email>biuro@zuraw.example</email>
      <address>ul. Piotrkowska 104&#10;90-004 Łódź, Poland</address>
    </customer>
    <Entry date="2026-11-01" reference="INV-48200" amount="122.40"><description>2 × Honeycomb paper wrap, 250 m roll</description></Entry>
    <Entry date="2026-11-02" reference="INV-48203" amount="83.75"><description>5 × Thermal shipping labels, 4 × 6 in, roll of 500</description></Entry>
    <Entry date="2026-11-03" reference="INV-48206" amount="39.60"><description>4 × Nitrile gloves, medium, box of 100</description></Entry>
    <Entry date="2026-11-04" reference="INV-48209" amount="83.25"><description>1 × Compostable food trays with lids, case of 200</description></Entry>
    <Entry date="2026-11-05" reference="INV-48212" amount="162.00"><description>3 × Paper packing tape, 72 mm, case of 12</description></Entry>
    <Entry date="2026-11-06" reference="PAY-7105" amount="-350.00"><description>Payment received, with thanks</description></Entry>
    <Entry date="2026-11-07" reference="INV-48218" amount="164.40"><description>6 × Citrus degreaser concentrate, 5 l</description></Entry>
    <Entry date="2026-11-08" reference="INV-48221" amount="367.20"><description>6 × Honeycomb paper wrap, 250 m roll</description></Entry>
    <Entry date="2026-11-09" reference="INV-48224" amount="54.00"><description>1 × Paper packing tape, 72 mm, case of 12</description></Entry>
    <Entry date="2026-11-10" reference="INV-48227" amount="364.00"><description>5 × Stretch film, 18 in × 1,500 ft, case of 4</description></Entry>
    <Entry date="2026-11-11" reference="INV-48230" amount="34.80"><description>3 × Permanent markers, chisel tip, box of 12</description></Entry>
    <Entry date="2026-11-12" reference="INV-48233" amount="291.20"><description>4 × Stretch film, 18 in × 1,500 ft, case of 4</description></Entry>
    <Entry date="2026-11-13" reference="PAY-7112" amount="-400.00"><description>Payment received, with thanks</description></Entry>
    <Entry date="2026-11-14" reference="INV-48239" amount="83.25"><description>1 × Compostable food trays with lids, case of 200</description></Entry>
    <Entry date="2026-11-15" reference="INV-48242" amount="291.20"><description>4 × Stretch film, 18 in × 1,500 ft, case of 4</description></Entry>
    <Entry date="2026-11-16" reference="INV-48245" amount="54.00"><description>1 × Paper packing tape, 72 mm, case of 12</description></Entry>
    <Entry date="2026-11-17" reference="INV-48248" amount="67.00"><description>4 × Thermal shipping labels, 4 × 6 in, roll of 500</description></Entry>
    <Entry date="2026-11-18" reference="INV-48251" amount="137.00"><description>5 × Citrus degreaser concentrate, 5 l</description></Entry>
    <Entry date="2026-11-19" reference="INV-48254" amount="27.40"><description>1 × Citrus degreaser concentrate, 5 l</description></Entry>
    <Entry date="2026-11-20" reference="PAY-7119" amount="-350.00"><description>Payment received, with thanks</description></Entry>
    <Entry date="2026-11-21" reference="INV-48260" amount="61.20"><description>1 × Honeycomb paper wrap, 250 m roll</description></Entry>
    <Entry date="2026-11-22" reference="INV-48263" amount="33.50"><description>2 × Thermal shipping labels, 4 × 6 in, roll of 500</description></Entry>
    <Entry date="2026-11-23" reference="INV-48266" amount="216.00"><description>4 × Paper packing tape, 72 mm, case of 12</description></Entry>
    <Entry date="2026-11-24" reference="INV-48269" amount="145.60"><description>2 × Stretch film, 18 in × 1,500 ft, case of 4</description></Entry>
    <Entry date="2026-11-25" reference="INV-48272" amount="44.10"><description>1 × Pallet corner guards, 36 in, bundle of 80</description></Entry>
    <Entry date="2026-11-26" reference="INV-48275" amount="19.80"><description>2 × Nitrile gloves, medium, box of 100</description></Entry>
    <Entry date="2026-11-27" reference="PAY-7126" amount="-550.00"><description>Payment received, with thanks</description></Entry>
    <Entry date="2026-11-28" reference="INV-48281" amount="164.40"><description>6 × Citrus degreaser concentrate, 5 l</description></Entry>
    <Entry date="2026-11-29" reference="INV-48284" amount="94.00"><description>2 × Recycled copy paper, letter, 10 reams</description></Entry>
    <Entry date="2026-11-30" reference="INV-48287" amount="176.40"><description>4 × Pallet corner guards, 36 in, bundle of 80</description></Entry>
  </Document>
</Statements>
