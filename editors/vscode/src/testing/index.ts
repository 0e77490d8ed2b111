// The Testing view. The extension lists the cases' files; `ipe test` runs and judges them.
import * as vscode from "vscode";
import { debugType } from "../debugger";
import type { Dialects } from "../dialects";
import { t } from "../messages";
import type { Tools } from "../tools";
import { Judge } from "./judge";
import { LastRun } from "./lastRun";
import { Runner } from "./runner";
import { saveCase } from "./saveCase";
import { Tree } from "./tree";

export function registerTesting(context: vscode.ExtensionContext, tools: Tools, dialects: Dialects): void {
  const controller = vscode.tests.createTestController("ipe", "IPE");
  const tree = new Tree(controller);
  const judge = new Judge(tools, dialects);
  const last = new LastRun();
  const runner = new Runner(controller, tree, judge, last);
  const profile = (label: string, kind: vscode.TestRunProfileKind) =>
    controller.createRunProfile(label, kind, (request) => runner.serve(request), true);
  profile(t("Probar", "Test"), vscode.TestRunProfileKind.Run);
  profile(t("Depurar", "Debug"), vscode.TestRunProfileKind.Debug);
  const coverage = profile(t("Cobertura", "Coverage"), vscode.TestRunProfileKind.Coverage);
  coverage.loadDetailedCoverage = (_run, file) => Promise.resolve(runner.linesOf(file));
  controller.refreshHandler = () => tree.refresh();
  context.subscriptions.push(
    controller,
    tree,
    vscode.debug.registerDebugAdapterTrackerFactory(debugType, last),
    vscode.commands.registerCommand("ipe.saveCase", () => saveCase(last.run, tree, judge, runner)),
  );
  void tree.refresh();
}
