import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import * as vscode from "vscode";
import { debugType } from "../debugger";
import { reasonOf, t } from "../messages";
import { forTerminal, messagesOf, reportOf } from "./failure";
import { type Judge, MissingTool, type Result, type Verdict } from "./judge";
import type { LastRun } from "./lastRun";
import { folderOf, testSeed } from "./names";
import type { Tree } from "./tree";

/** How long a file may take to be saved, in milliseconds. */
const mostSaving = 10_000;

/** The chosen cases of one program. */
interface Batch {
  program: vscode.Uri;
  items: vscode.TestItem[];
  isWhole: boolean;
}

/** Serves the Testing view's three buttons: run, debug, and run with coverage. */
export class Runner {
  private readonly lines = new WeakMap<vscode.FileCoverage, vscode.StatementCoverage[]>();

  constructor(
    private readonly controller: vscode.TestController,
    private readonly tree: Tree,
    private readonly judge: Judge,
    private readonly last: LastRun,
  ) {}

  /** The lines of a coverage that a run has reported. */
  linesOf(file: vscode.FileCoverage): vscode.StatementCoverage[] {
    return this.lines.get(file) ?? [];
  }

  async serve(request: vscode.TestRunRequest): Promise<void> {
    const kind = request.profile?.kind;
    const batches = this.batchesOf(request);
    const run = this.controller.createTestRun(request);
    try {
      for (const item of batches.flatMap(({ items }) => items)) run.enqueued(item);
      for (const batch of batches) {
        try {
          await save(batch.program);
          if (kind !== vscode.TestRunProfileKind.Debug) await this.test(run, batch, kind);
          else if (!(await this.debug(run, batch))) return;
        } catch (error) {
          if (run.token.isCancellationRequested) return;
          for (const item of batch.items) run.errored(item, new vscode.TestMessage(reasonOf(error)));
          run.appendOutput(forTerminal(reasonOf(error)));
          if (error instanceof MissingTool) return;
        }
      }
    } finally {
      run.end();
    }
  }

  /** Shows a result that was found without the view, and leaves the panels as they are. */
  async show(program: vscode.Uri, item: vscode.TestItem, result: Result): Promise<void> {
    const run = this.controller.createTestRun(new vscode.TestRunRequest([item]));
    try {
      await report(run, program, item, result);
    } finally {
      run.end();
    }
  }

  private batchesOf({ include, exclude = [] }: vscode.TestRunRequest): Batch[] {
    const has = (list: readonly vscode.TestItem[], item: vscode.TestItem) =>
      list.some((listed) => listed === item || listed === item.parent);
    return [...this.controller.items].flatMap(([, { uri, children }]) => {
      const items = [...children]
        .map(([, item]) => item)
        .filter((item) => (!include || has(include, item)) && !has(exclude, item))
        .sort((a, b) => Number(a.sortText) - Number(b.sortText));
      return uri && items.length > 0 ? { program: uri, items, isWhole: items.length === children.size } : [];
    });
  }

  private async test(run: vscode.TestRun, batch: Batch, kind?: vscode.TestRunProfileKind): Promise<void> {
    const { program, items, isWhole } = batch;
    for (const item of items) run.started(item);
    const only = isWhole ? [] : items.map(({ id }) => id);
    const verdict = await this.judge.test(program, { only, token: run.token });
    if (verdict.error !== undefined) throw new Error(verdict.error);
    const results = new Map(verdict.cases.map((result) => [result.name, result]));
    for (const item of items) {
      const result = results.get(item.id);
      if (result) await report(run, program, item, result);
      else run.skipped(item); // its files have just gone
    }
    if (kind === vscode.TestRunProfileKind.Coverage) this.cover(run, program, verdict);
  }

  private cover(run: vscode.TestRun, program: vscode.Uri, { reachedLines, unreachedLines }: Verdict): void {
    const mark = (reached: boolean) => (line: number) =>
      new vscode.StatementCoverage(reached, new vscode.Position(line - 1, 0));
    const lines = [...reachedLines.map(mark(true)), ...unreachedLines.map(mark(false))];
    if (lines.length === 0) return; // it did not start, which VS Code would show as 100%
    const file = vscode.FileCoverage.fromDetails(program, lines);
    this.lines.set(file, lines);
    run.addCoverage(file);
  }

  /** Debugs the cases in turn, and judges each when it ends. It returns false once the user has stopped one. */
  private async debug(run: vscode.TestRun, { program, items }: Batch): Promise<boolean> {
    for (const item of items) {
      if (run.token.isCancellationRequested) return false;
      const file = this.tree.caseOf(item)?.input;
      const launch = {
        type: debugType,
        request: "launch",
        name: titleOf(program, item),
        program: program.fsPath,
        ...(file === undefined ? { input: "" } : { inputFile: path.join(folderOf(program.fsPath), file) }),
        seed: testSeed,
        adHoc: true,
      };
      run.started(item);
      const folder = vscode.workspace.getWorkspaceFolder(program);
      const started = await vscode.debug.startDebugging(folder, launch, { testRun: run });
      const debugged = this.last.run;
      if (!started || !debugged) return false;
      const listener = run.token.onCancellationRequested(() => vscode.debug.stopDebugging(debugged.session));
      await debugged.over;
      listener.dispose();
      const outcome = debugged.transcript?.outcome ?? "stopped";
      if (outcome === "stopped") return false;
      await this.test(run, { program, items: [item], isWhole: false });
    }
    return true;
  }
}

function titleOf(program: vscode.Uri, item: vscode.TestItem): string {
  return `${path.basename(program.fsPath)}, ${item.label}`;
}

async function report(run: vscode.TestRun, program: vscode.Uri, item: vscode.TestItem, result: Result): Promise<void> {
  const title = titleOf(program, item);
  if (result.passed) run.passed(item, result.milliseconds);
  else run.failed(item, await messagesOf(program, result), result.milliseconds);
  run.appendOutput(forTerminal(result.passed ? `✓ ${title}` : `✗ ${title}: ${reportOf(result)}`), undefined, item);
}

/** Saves a program and its cases, since the tools read the disk. */
async function save(program: vscode.Uri): Promise<void> {
  const folder = folderOf(program.fsPath);
  const isRead = (file: string) => file === program.fsPath || path.dirname(file) === folder;
  const unsaved = () => vscode.workspace.textDocuments.filter(({ isDirty, uri }) => isDirty && isRead(uri.fsPath));
  for (const document of unsaved()) await document.save();
  // VS Code starts a save of its own with a run. While that is under way, ours returns at once with nothing saved.
  const deadline = Date.now() + mostSaving;
  while (unsaved().length > 0 && Date.now() < deadline) await pause(20);
  const [left] = unsaved();
  if (!left) return;
  const name = path.basename(left.uri.fsPath);
  throw new Error(t(`No se ha podido guardar «${name}».`, `\`${name}\` could not be saved.`));
}
