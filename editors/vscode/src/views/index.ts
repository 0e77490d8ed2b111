// The flowchart and the trace table. The server draws the one and the adapter fills the other; these only show them.
import * as vscode from "vscode";
import { sayWhatToDo, showTable } from "../grammars";
import { documentAt, isGrammar } from "../languages";
import { t } from "../messages";
import type { Server } from "../server";
import { Flowchart } from "./flowchart";
import { Run } from "./run";
import { TraceTable } from "./trace";

export function registerViews(context: vscode.ExtensionContext, server: Server): void {
  const run = new Run(context);
  const flowchart = new Flowchart(context, server, run);
  const table = new TraceTable(context, run);
  context.subscriptions.push(
    vscode.commands.registerCommand("ipe.showFlowchart", async (uri: unknown) => {
      const document = await documentAt(uri);
      if (document && isGrammar(document)) void sayWhatToDo(document);
      else if (document) flowchart.show(document);
      else void vscode.window.showInformationMessage(t("Abre primero el programa que quieres dibujar.", "Open the program that you want to draw first."));
    }),
    vscode.commands.registerCommand("ipe.showTrace", async (uri: unknown) => {
      if (isGrammar(await documentAt(uri))) await vscode.commands.executeCommand(showTable, uri);
      else await table.show(uri);
    }),
  );
}
