import { testRule } from "../support.js";

testRule("lost-job-state", "error", {
  valid: [
    { merge: { startJob: "var title = 'a';", dataMerged: "_logf(title);", endJob: "_logf(title);" } },
    {
      merge: {
        startJob: "var store = _cache;",
        endDocument: "store.count++;",
        endJob: "_logf(store.count);",
      },
    },
    { merge: { dataMerged: "for (i = 0; i < 2; i++);", endJob: "for (i = 0; i < 2; i++) _logf(i);" } },
    {
      merge: {
        startJob: "var rows = [];",
        dataMerged: "var rows = []; rows.push(1);",
        endJob: "_logf(rows);",
      },
    },
    {
      merge: {
        common: "var rates; function get() { return rates || (rates = {}); }",
        dataMerged: "get();",
        endJob: "get();",
      },
    },
    {
      merge: {
        startJob: "var log = _file.fopen('a', 'w');",
        dataMerged: "log.clear();",
        endJob: "log.fclose();",
      },
    },
  ],
  invalid: [
    [
      { merge: { startJob: "var rows = [];", dataMerged: "rows.push(1);", endJob: "_logf(rows.length);" } },
      "rows",
      { says: "_cache" },
    ],
    [
      { merge: { startJob: "count = 0;", endDocument: "count++;", endJob: "_logf(count);" } },
      "count",
      { says: "endDocument" },
    ],
    [{ merge: { dataMerged: "last = qty._value;", endJob: "_logf(last);" } }, "last"],
    [
      {
        merge: {
          common: "const sums = { net: 0 }; function add() { sums.net += 1; }",
          dataMerged: "add();",
          endJob: "_logf(sums.net);",
        },
      },
      "sums",
    ],
    [
      {
        merge: {
          common: "var n = 0; function report() { _logf(n); }",
          dataMerged: "n = 1;",
          endJob: "report();",
        },
      },
      "n",
    ],
    [
      {
        merge: {
          common: "var rows = []; function add(list) { list.push(1); }",
          dataMerged: "add(rows);",
          endJob: "_logf(rows);",
        },
      },
      "rows",
    ],
    [
      {
        merge: {
          startJob: "var byRegion = { a: [] };",
          dataMerged: "var list = byRegion.a; list.push(1);",
          endJob: "_logf(byRegion);",
        },
      },
      "byRegion",
    ],
  ],
});
