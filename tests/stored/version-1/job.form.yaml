version: 1
name: Job
output: "[name]"
merge:
  startJob: _cache.count = 0;
  dataMerged: |
    #include "$$F/count.js"
mail: { from: us@example.com, to: "[name]@example.com", bcc: archive@example.com, subject: "Number [serial]" }
pages:
  - page: P
    children:
      - { label: greeting, text: "Dear [name]," }
      - { field: serial, input: text }
