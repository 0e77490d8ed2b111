import * as vscode from "vscode";
import type { Dialects } from "./dialects";
import { currentProgram } from "./languages";
import { language, t } from "./messages";
import type { Tools } from "./tools";
import { DebugFocus } from "./debugFocus";

export const debugType = "ipe";

export function registerDebugger(context: vscode.ExtensionContext, tools: Tools, dialects: Dialects): void {
  let adapter = "";
  context.subscriptions.push(
    vscode.commands.registerCommand("ipe.run", (uri: unknown) => start(uri, true)),
    vscode.commands.registerCommand("ipe.debug", (uri: unknown) => start(uri, false)),
    vscode.debug.registerDebugConfigurationProvider(debugType, {
      // With no launch.json, F5 gives a configuration that is empty.
      resolveDebugConfiguration: async (_folder, given) => (given.type ? given : launchOf(currentProgram(), given)),
      resolveDebugConfigurationWithSubstitutedVariables: async (_folder, given) => {
        // Looking here lets a missing adapter cancel the launch with one message, ours.
        const found = await tools.find("ipe-dap");
        adapter = found ?? adapter;
        return found === undefined ? undefined : withDefaults(given, dialects);
      },
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory(debugType, {
      createDebugAdapterDescriptor: () => new vscode.DebugAdapterExecutable(adapter, ["--lang", language()]),
    }),
    vscode.debug.registerDebugAdapterTrackerFactory(debugType, { createDebugAdapterTracker: (session) => new DebugFocus(session) }),
  );
}

/** Runs or debugs a file from a button or a command. */
export async function start(uri: unknown, noDebug: boolean, more: object = {}): Promise<void> {
  const document = uri instanceof vscode.Uri ? await vscode.workspace.openTextDocument(uri) : currentProgram();
  const launch = await launchOf(document, { ...more, noDebug });
  if (launch) {
    await vscode.debug.startDebugging(document && vscode.workspace.getWorkspaceFolder(document.uri), launch, { noDebug });
  }
}

/** The configuration for a document, which is saved first. It is undefined if there is nothing to run. */
async function launchOf(document: vscode.TextDocument | undefined, rest: object): Promise<vscode.DebugConfiguration | undefined> {
  if (!document) {
    void vscode.window.showInformationMessage(t("Abre primero el programa que quieres ejecutar.", "Open the program that you want to run first."));
    return undefined;
  }
  const saved = document.isDirty || document.isUntitled ? await vscode.workspace.save(document.uri) : document.uri;
  return saved && { ...rest, type: debugType, request: "launch", name: saved.path.split("/").at(-1) ?? "IPE", program: saved.fsPath };
}

async function withDefaults(given: vscode.DebugConfiguration, dialects: Dialects): Promise<vscode.DebugConfiguration> {
  return {
    // The debug console must not cover the terminal in which the program runs.
    internalConsoleOptions: given.console === "internalConsole" ? "openOnSessionStart" : "neverOpen",
    dialect: await dialectFromSetting(given.program, dialects),
    ...given,
    inputEvents: true,
    traceEvents: true,
  };
}

/** The adapter chooses a dialect as the server does, except that it cannot see the editor's setting. */
async function dialectFromSetting(program: unknown, dialects: Dialects): Promise<string | undefined> {
  if (typeof program !== "string" || vscode.workspace.getConfiguration("ipe").get("dialect") === "auto") return undefined;
  try {
    const dialect = await dialects.of(await vscode.workspace.openTextDocument(program));
    return dialect?.origin === "setting" ? dialect.name : undefined;
  } catch {
    return undefined; // the adapter says why the file cannot be read
  }
}
