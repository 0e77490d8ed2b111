import path from "node:path";
import * as vscode from "vscode";
import { locate, type Places, type Tool, ToolError } from "./locate";
import { plain, t } from "./messages";

export const toolsSetting = "ipe.toolsFolder";

/** Finds the programs: those that came with the extension, or those that a setting points to. */
export class Tools {
  constructor(private readonly context: vscode.ExtensionContext) {}

  get places(): Places {
    // In an untrusted workspace VS Code gives only the user's own value of this setting.
    const setting = vscode.workspace.getConfiguration().get<unknown>(toolsSetting);
    return {
      setting: typeof setting === "string" ? setting.trim() : "",
      bundled: this.context.asAbsolutePath("bin"),
      workspace: vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders?.[0]?.uri.fsPath : undefined,
    };
  }

  /** Returns the path of a program that starts. If there is none, it tells the user what to do. */
  async find(tool: Tool): Promise<string | undefined> {
    const { places } = this;
    try {
      return await locate(tool, places);
    } catch (error) {
      if (!(error instanceof ToolError)) throw error;
      void complain(error, places.setting !== "");
      return undefined;
    }
  }
}

async function complain(error: ToolError, fromSetting: boolean): Promise<void> {
  const platform = `${process.platform}-${process.arch}`;
  const advice = fromSetting
    ? t(
        `Corrige el ajuste «${toolsSetting}», o déjalo vacío para usar los programas de la extensión.`,
        `Correct the setting \`${toolsSetting}\`, or leave it empty to use the extension's own programs.`,
      )
    : t(
        `Instala de nuevo la extensión con el archivo .vsix de tu sistema (${platform}), y mira si un antivirus lo bloquea.`,
        `Install the extension again from the .vsix file for your system (${platform}), and see whether an antivirus blocks it.`,
      );
  const open = t("Abrir el ajuste", "Open the setting");
  if (await vscode.window.showErrorMessage(plain(`${describe(error)} ${advice}`), ...(fromSetting ? [open] : []))) {
    await vscode.commands.executeCommand("workbench.action.openSettings", toolsSetting);
  }
}

function describe({ fault, file, message }: ToolError): string {
  const [name, folder] = [path.basename(file), path.dirname(file)];
  switch (fault) {
    case "relative":
      return t(
        `La ruta «${file}» es relativa, y no hay abierta una carpeta de confianza.`,
        `The path \`${file}\` is relative, and no trusted folder is open.`,
      );
    case "missing":
      return t(`No se encuentra «${name}» en «${folder}».`, `There is no \`${name}\` in \`${folder}\`.`);
    case "broken":
      return t(`«${file}» no arranca (${message}).`, `\`${file}\` does not start (${message}).`);
  }
}
