import * as vscode from "vscode";
import { keepingKeys, keepKeys } from "./debug/earlyKeys";
import { Edits } from "./debug/edits";
import { FirstError } from "./debug/firstError";
import { Focus, isAsking, showInput } from "./debug/focus";
import { hoverExpressions } from "./debug/hover";
import { isFile, showProgram } from "./debug/program";
import { ReadNote } from "./debug/readNote";
import { Runs } from "./debug/runs";
import { SlowTerminal } from "./debug/slowTerminal";
import { saveUntitled } from "./debug/untitled";
import type { Dialects } from "./dialects";
import { sayWhatToDo } from "./grammars";
import { currentProgram, followPrograms, isGrammar, isProgram, languageIds } from "./languages";
import { language, t } from "./messages";
import type { Server } from "./server";
import type { Tools } from "./tools";

export const debugType = "ipe";

export function registerDebugger(context: vscode.ExtensionContext, tools: Tools, dialects: Dialects, server: Server): void {
  let adapter = "";
  const runs = new Runs();
  const trackers: ((session: vscode.DebugSession) => vscode.DebugAdapterTracker)[] = [
    (session) => runs.add(session),
    (session) => new Focus(session),
    (session) => new FirstError(session),
    () => new SlowTerminal(),
    (session) => new ReadNote(session),
    (session) => new Edits(session, (uri) => start(uri, false)),
  ];
  const prepare = async (given: vscode.DebugConfiguration) => {
    const grammar = vscode.workspace.textDocuments.find((open) => isGrammar(open) && isFile(open.uri, given.program));
    if (grammar) {
      void sayWhatToDo(grammar);
      return undefined;
    }
    // Looking here lets a missing adapter cancel the launch with one message, ours.
    const found = await tools.find("ipe-dap");
    if (found === undefined) return undefined;
    adapter = found;
    const launch = await withDefaults(given, dialects);
    await runs.makeWayFor(launch);
    return launch;
  };
  context.subscriptions.push(
    followPrograms(),
    vscode.commands.registerCommand("ipe.run", (uri: unknown) => start(uri, true)),
    vscode.commands.registerCommand("ipe.debug", (uri: unknown) => start(uri, false)),
    vscode.commands.registerCommand("ipe.debugFromView", () => inProgram("workbench.action.debug.start")),
    vscode.commands.registerCommand("ipe.runFromView", () => inProgram("workbench.action.debug.run")),
    vscode.commands.registerCommand("ipe.debugFromEditor", () => launchWith("workbench.action.debug.start")),
    vscode.commands.registerCommand("ipe.runFromEditor", () => launchWith("workbench.action.debug.run")),
    vscode.commands.registerCommand("ipe.showInput", showInput),
    vscode.commands.registerCommand("ipe.showInputOrDebug", async () => {
      const open = currentProgram();
      if (open && !isAsking(open.uri)) await start(open.uri, false);
      else showInput();
    }),
    vscode.commands.registerCommand("ipe.saveUntitled", () => saved(currentProgram())),
    vscode.languages.registerEvaluatableExpressionProvider(languageIds, hoverExpressions(server)),
    vscode.debug.registerDebugConfigurationProvider(debugType, {
      resolveDebugConfiguration: (_folder, given) => launchStep(() => withProgram(given)),
      resolveDebugConfigurationWithSubstitutedVariables: (_folder, given) => launchStep(() => prepare(given)),
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory(debugType, {
      createDebugAdapterDescriptor: () => new vscode.DebugAdapterExecutable(adapter, ["--lang", language()]),
    }),
    ...trackers.map((createDebugAdapterTracker) => vscode.debug.registerDebugAdapterTrackerFactory(debugType, { createDebugAdapterTracker })),
  );
}

/** Runs one of VS Code's commands as if the program had the focus. Without that it asks which debugger to use. */
async function inProgram(command: string): Promise<void> {
  const document = currentProgram();
  if (document) await showProgram(document);
  await launchWith(command);
}

/** Runs one of VS Code's commands that launch. They save files and wake other extensions before they come to ours. */
function launchWith(command: string): Promise<void> {
  return keepingKeys(() => vscode.commands.executeCommand(command));
}

/** Takes a step of a launch, which may have come from any of VS Code's menus. Undefined cancels the launch. */
async function launchStep<Launch>(step: () => Promise<Launch | undefined>): Promise<Launch | undefined> {
  const keys = keepKeys();
  let launch: Launch | undefined;
  try {
    launch = await step();
    return launch;
  } finally {
    if (!launch) keys.release();
  }
}

/** Makes sure that a configuration has a program on the disk. It is undefined if there is none. */
async function withProgram(given: vscode.DebugConfiguration): Promise<vscode.DebugConfiguration | undefined> {
  // With no launch.json, F5 gives a configuration that is empty.
  if (!given.type) return launchOf(currentProgram(), given);
  const open = currentProgram();
  const cancelled = given.program === "${file}" && open?.isUntitled && !(await saved(open));
  return cancelled ? undefined : given;
}

/** The file that is on its way to run. A second click on the button meanwhile is the same wish. */
let starting: vscode.TextDocument | undefined;

/** Runs or debugs a file from a button or a command. */
export async function start(uri: unknown, noDebug: boolean, more: object = {}): Promise<void> {
  const document = uri instanceof vscode.Uri ? await vscode.workspace.openTextDocument(uri) : currentProgram();
  if (document && document === starting) return;
  starting = document;
  try {
    await keepingKeys(async () => {
      const launch = await launchOf(document, { ...more, noDebug });
      if (!launch) return;
      const folder = vscode.workspace.getWorkspaceFolder(vscode.Uri.file(String(launch.program)));
      await vscode.debug.startDebugging(folder, launch, { noDebug });
    });
  } finally {
    if (starting === document) starting = undefined;
  }
}

/** Saves a document, and returns the one that is on the disk, if any is. */
async function saved(document: vscode.TextDocument | undefined): Promise<vscode.TextDocument | undefined> {
  if (document?.isUntitled) return saveUntitled(document);
  return document?.isDirty && !(await document.save()) ? undefined : document;
}

/** The configuration for a document, which is saved first. It is undefined if there is nothing to run. */
async function launchOf(document: vscode.TextDocument | undefined, rest: object): Promise<vscode.DebugConfiguration | undefined> {
  if (!document) {
    void vscode.window.showInformationMessage(t("Abre primero el programa que quieres ejecutar.", "Open the program that you want to run first."));
    return undefined;
  }
  const uri = (await saved(document))?.uri;
  return uri && { ...rest, type: debugType, request: "launch", name: uri.path.split("/").at(-1) ?? "IPE", program: uri.fsPath, adHoc: true };
}

async function withDefaults(given: vscode.DebugConfiguration, dialects: Dialects): Promise<vscode.DebugConfiguration> {
  return {
    // The debug console must not cover the terminal in which the program runs.
    internalConsoleOptions: given.console === "internalConsole" ? "openOnSessionStart" : "neverOpen",
    ...(await readingOf(given.program, dialects)),
    ...given,
    inputEvents: true,
    traceEvents: true,
    transcriptEvents: true,
    listPages: true,
  };
}

/** What only the editor knows about how to read a program. */
export async function readingOf(program: unknown, dialects: Dialects): Promise<{ dialect?: string; languageId?: string }> {
  const open = vscode.workspace.textDocuments.find((document) => isProgram(document) && isFile(document.uri, program));
  return { dialect: await dialectFromSetting(program, dialects), languageId: open?.languageId };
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
