// Messages and the guide tell the user to type `ipe …`, and the only `ipe` that most have is inside the extension.
import path from "node:path";
import * as vscode from "vscode";
import { allowRunning, fileNameOf, folderOf, type Places, ToolError } from "./locate";
import { t } from "./messages";
import { type Tools, toolsSetting } from "./tools";

/**
 * Puts the programs' folder at the end of the PATH of new terminals, so that the user's own `ipe` wins.
 *
 * A change makes VS Code mark the open terminals as outdated, and restart those in which nothing has been typed. So this
 * runs during activation, before any program has a terminal, and never clears the value that VS Code remembers from the
 * folder's last window: giving the same one again is no change.
 */
export function addToolsToPath(context: vscode.ExtensionContext, tools: Tools): void {
  const variables = context.environmentVariableCollection;
  const update = () => {
    const folder = folderForPath(tools.places);
    // On Windows, VS Code finds the variable however it is spelt.
    if (folder === undefined) variables.delete("PATH");
    else variables.append("PATH", path.delimiter + folder);
  };
  variables.description = t("Añade la orden «ipe»", "Adds the `ipe` command");
  update();
  void allowRunning(path.join(tools.places.bundled, fileNameOf("ipe")));
  context.subscriptions.push(
    vscode.workspace.onDidGrantWorkspaceTrust(update),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(toolsSetting)) update();
    }),
  );
}

/** The programs' folder, unless there is none or a PATH would take it for two. */
function folderForPath(places: Places): string | undefined {
  try {
    const folder = folderOf(places);
    return folder.includes(path.delimiter) ? undefined : folder;
  } catch (error) {
    if (error instanceof ToolError) return undefined; // starting the server says what is wrong
    throw error;
  }
}
