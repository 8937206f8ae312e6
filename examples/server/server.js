// A merge server: POST a record as JSON, and get its statement back as a PDF.
//
//   node examples/server/server.js
//   curl --json @examples/server/request.json http://127.0.0.1:8080/statement --output statement.pdf
import { createServer } from "node:http";
import { availableParallelism } from "node:os";
import { loadTemplate, merge } from "fillwright";

const LARGEST_BODY = 5_000_000;

const template = await loadTemplate(new URL("../statement/statement.form.yaml", import.meta.url), {
  limits: { timeoutMs: 2000 },
});

async function readRecord(request) {
  const chunks = [];
  let size = 0;
  for await (const chunk of request) {
    if ((size += chunk.length) <= LARGEST_BODY) chunks.push(chunk);
  }
  if (size > LARGEST_BODY) throw new RangeError(`The body is over ${LARGEST_BODY} bytes.`);
  return JSON.parse(Buffer.concat(chunks).toString());
}

function answer(response, status, body) {
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
}

async function handle(request, response) {
  if (request.method !== "POST" || request.url !== "/statement")
    return answer(response, 404, { error: "POST a record to /statement." });
  let record;
  try {
    record = await readRecord(request);
  } catch (error) {
    return answer(response, 400, { error: error.message });
  }

  // `jobs` keeps scripts off this thread, and the signal stops them if the client goes away.
  const gone = new AbortController();
  response.on("close", () => response.writableEnded || gone.abort());
  for await (const result of merge(template, [record], {
    jobs: availableParallelism(),
    signal: gone.signal,
  })) {
    if (result.ok) response.writeHead(200, { "content-type": "application/pdf" }).end(result.pdf);
    else
      answer(response, 422, {
        errors: result.diagnostics.map(({ code, message, field }) => ({ code, message, field })),
      });
  }
}

const server = createServer((request, response) => {
  handle(request, response).catch((error) => {
    if (error.name !== "AbortError") console.error(error);
    if (!response.headersSent) answer(response, 500, { error: "The merge failed." });
  });
});
server.listen(Number(process.env.PORT ?? 8080), "127.0.0.1", () => {
  console.log(`Listening on http://127.0.0.1:${server.address().port}`);
});
