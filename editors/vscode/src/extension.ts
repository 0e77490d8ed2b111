// The extension only connects VS Code to ipe, ipe-lsp and ipe-dap. What a program means is decided there.
import * as vscode from "vscode";
import { registerDebugger } from "./debugger";
import { Dialects } from "./dialects";
import { watchEncodings } from "./encoding";
import { GrammarTables } from "./grammars";
import { languageIds } from "./languages";
import { Server } from "./server";
import { addToolsToPath } from "./terminalPath";
import { registerTerminalSize } from "./terminalSize";
import { registerTesting } from "./testing";
import { Tools } from "./tools";
import { NewLines } from "./typing/newLines";
import { registerViews } from "./views";
import { registerWelcome } from "./welcome";

export function activate(context: vscode.ExtensionContext): void {
  const tools = new Tools(context);
  addToolsToPath(context, tools);
  const server = new Server(context, tools);
  const dialects = new Dialects(context, server);
  context.subscriptions.push(new GrammarTables(tools), new NewLines(server));
  registerDebugger(context, tools, dialects, server);
  registerTerminalSize(context);
  registerTesting(context, tools, dialects);
  registerViews(context, server);
  registerWelcome(context);
  watchEncodings(context);
  void vscode.commands.executeCommand("setContext", "ipe.languages", languageIds);
  void server.restart();
}
