// Drives a freshly built ipe-dap with Microsoft's client, which shares no code with the adapter.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { after, test } from "node:test";
import { DebugClient } from "@vscode/debugadapter-testsupport";

const folder = mkdtempSync(join(tmpdir(), "ipe-conformance-"));
after(() => rmSync(folder, { recursive: true }));

const adapter = join(folder, process.platform === "win32" ? "ipe-dap.exe" : "ipe-dap");
execFileSync("go", ["build", "-o", adapter, "example.com/ipe/cmd/ipe-dap"], { stdio: "inherit" });

const program = join(folder, "máximo común.e");
writeFileSync(
  program,
  `leer(a); leer(b);
mientras (b <> 0) hacer
    @ Euclides
    resto := a _mod b;
    a := b;
    b := resto;
fin_mientras;
escribir(a);
escribir(1 / b);
`,
);

const thread = { threadId: 1 };
const input = "12 18";

function debugging(name, body) {
  test(name, async () => {
    const client = new DebugClient(adapter, "--stdio", "ipe");
    client.defaultTimeout = 60_000;
    await client.start();
    try {
      await body(client);
    } finally {
      await client.stop();
    }
  });
}

/** Makes a request, and waits for a stop with a reason on a line. */
function stops(client, request, reason, line) {
  return Promise.all([client.assertStoppedLocation(reason, { path: program, line }), request()]);
}

function launch(client, settings) {
  return Promise.all([client.configurationSequence(), client.launch({ program, ...settings })]);
}

async function locals(client) {
  const { scopes } = (await client.scopesRequest({ frameId: 1 })).body;
  const { variables } = (await client.variablesRequest(scopes[0])).body;
  return Object.fromEntries(variables.map((v) => [v.name, v.value]));
}

debugging("refuses an unknown request and a missing file", async (client) => {
  await assert.rejects(client.send("illegal_request"), /illegal_request/);
  await assert.rejects(client.launch({ program: join(folder, "none.e"), language: "en" }), /does not exist/);
});

debugging("runs to the end", (client) =>
  Promise.all([
    client.assertOutput("stdout", "6"),
    client.waitForEvent("exited").then(({ body }) => assert.equal(body.exitCode, 1)),
    client.waitForEvent("terminated"),
    launch(client, { input, noDebug: true }),
  ]),
);

debugging("stops on entry, and steps both ways", async (client) => {
  await stops(client, () => launch(client, { input, stopOnEntry: true }), "entry", 1);
  for (const line of [1, 2, 4, 5]) {
    await stops(client, () => client.nextRequest(thread), "step", line);
  }
  await stops(client, () => client.stepBackRequest(thread), "step", 4);
  assert.deepEqual(await locals(client), { a: "12", b: "18" });
  await stops(client, () => client.stepOutRequest(thread), "step", 8);
  await stops(client, () => client.reverseContinueRequest(thread), "entry", 1);
});

debugging("moves a breakpoint off a comment, and hits it on each turn", async (client) => {
  const moved = { path: program, line: 4 };
  await client.hitBreakpoint({ program, input }, { path: program, line: 3 }, moved, { line: 4, verified: true });
  await stops(client, () => client.continueRequest(thread), "breakpoint", 4);
  assert.deepEqual(await locals(client), { a: "18", b: "12", resto: "12" });
});

debugging("stops at an error, which the console can mend", async (client) => {
  await stops(client, () => launch(client, { input, language: "en" }), "exception", 9);
  assert.match((await client.exceptionInfoRequest(thread)).body.description, /zero/);
  await client.evaluateRequest({ expression: "b := 4", context: "repl" });
  await Promise.all([client.assertOutput("stdout", "0.25"), client.waitForEvent("terminated"), client.continueRequest(thread)]);
});

debugging("takes input in the debug console", async (client) => {
  await Promise.all([client.waitForEvent("ipe/input"), launch(client, { inputEvents: true })]);
  await stops(client, () => client.evaluateRequest({ expression: "21 14", context: "repl" }), "exception", 9);
  assert.equal((await client.evaluateRequest({ expression: "a", context: "hover" })).body.result, "7");
});
