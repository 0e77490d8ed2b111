import * as vscode from "vscode";
import defaults from "../languages/ipe.configuration.json";
import { ipe } from "./languages";
import { plain, reasonOf, t } from "./messages";
import type { Server } from "./server";
import { commentPair, indentation, type Table, wordPattern } from "./spelling";

/** The notification ipe/dialect. */
export interface Dialect {
  uri: string;
  name: string;
  origin: "flag" | "comment" | "config" | "setting" | "content";
  /** The ipe.toml in which its folder's dialect is pinned, or would be. It is absent if there is no folder. */
  config?: string;
  available: string[];
  table: Table;
}

/** The server's commands. It also puts the second in quick fixes, and leaves it to the extension to register. */
const [pinFile, pinFolder] = ["ipe.pinDialect", "ipe.pinFolder"];

/**
 * Follows the dialect of each open file. VS Code keeps one set of comment marks, pairs and indentation
 * rules for a language, and only the active editor takes keys, so that editor's dialect is the one in force.
 */
export class Dialects {
  private readonly known = new Map<string, Dialect>();
  private readonly status = vscode.window.createStatusBarItem("dialect", vscode.StatusBarAlignment.Right, 100);
  private inForce: { dialect: Dialect; rules: vscode.Disposable } | undefined;

  constructor(
    context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {
    this.status.command = "ipe.chooseDialect";
    server.onNotification("ipe/dialect", (dialect: Dialect) => {
      this.known.set(vscode.Uri.parse(dialect.uri).toString(), dialect);
      this.refresh();
    });
    const refresh = () => {
      this.refresh();
    };
    context.subscriptions.push(
      this.status,
      { dispose: () => void this.inForce?.rules.dispose() },
      vscode.commands.registerCommand("ipe.chooseDialect", () => this.choose()),
      vscode.commands.registerCommand(pinFolder, (uri: string, ...rest: unknown[]) => this.pin(pinFolder, uri, rest)),
      vscode.window.onDidChangeActiveTextEditor(refresh),
      vscode.workspace.onDidChangeConfiguration(refresh),
      vscode.workspace.onDidCloseTextDocument((document) => {
        this.known.delete(document.uri.toString());
        this.refresh();
      }),
    );
  }

  /** The dialect of a document as it is now. */
  async of(document: vscode.TextDocument): Promise<Dialect | undefined> {
    if (document.languageId !== ipe) return undefined;
    // The server announces a text's dialect before it answers anything about it.
    const uri = document.uri.toString();
    await this.server.request("textDocument/foldingRange", { textDocument: { uri } });
    return this.known.get(uri);
  }

  private active(): Dialect | undefined {
    return this.known.get(vscode.window.activeTextEditor?.document.uri.toString() ?? "");
  }

  private refresh(): void {
    const dialect = this.active();
    if (!dialect) {
      this.status.hide();
      return;
    }
    if (dialect !== this.inForce?.dialect) {
      // The new rules come first, so that no key is typed with none.
      const rules = vscode.languages.setLanguageConfiguration(ipe, configurationOf(dialect.table));
      this.inForce?.rules.dispose();
      this.inForce = { dialect, rules };
    }
    this.status.name = t("Dialecto de IPE", "IPE dialect");
    this.status.text = dialect.origin === "content" ? dialect.name : `$(pinned) ${dialect.name}`;
    this.status.tooltip = `${this.status.name}: ${dialect.name}, ${originOf(dialect)}. ${t("Haz clic para fijarlo o cambiarlo.", "Click to pin or change it.")}`;
    this.status.show();
  }

  private async choose(): Promise<void> {
    const dialect = this.active();
    if (!dialect) return;
    const [likely, rest] = choicesOf(dialect);
    const folder = dialect.config === undefined ? undefined : vscode.Uri.parse(dialect.config).path.split("/").at(-2);
    const wider = folder === undefined ? [] : [{ label: t(`Para toda la carpeta «${folder}»…`, `For the whole folder "${folder}"…`) }];
    let choice = await vscode.window.showQuickPick([...likely, ...wider, ...rest], {
      placeHolder: t("Elige el dialecto. Se fija con un comentario al principio del archivo.", "Choose the dialect. A comment at the top of the file pins it."),
    });
    const forFolder = choice !== undefined && wider.includes(choice);
    if (forFolder) {
      choice = await vscode.window.showQuickPick([...likely, ...rest], {
        placeHolder: t("Elige el dialecto de la carpeta. Se fija en su ipe.toml.", "Choose the folder's dialect. Its ipe.toml pins it."),
      });
    }
    if (choice) await this.pin(forFolder ? pinFolder : pinFile, dialect.uri, [choice.label]);
  }

  private async pin(command: string, uri: string, rest: unknown[]): Promise<void> {
    try {
      if (command === pinFolder) await saveConfig(this.known.get(vscode.Uri.parse(uri).toString()));
      await this.server.request("workspace/executeCommand", { command, arguments: [uri, ...rest] });
    } catch (error) {
      void vscode.window.showErrorMessage(plain(reasonOf(error)));
    }
  }
}

/** The server changes ipe.toml on disk, so what has been typed in it must get there first. */
async function saveConfig(dialect: Dialect | undefined): Promise<void> {
  if (dialect?.config === undefined) return;
  const config = vscode.Uri.parse(dialect.config).toString();
  const unsaved = vscode.workspace.textDocuments.find(({ uri, isDirty }) => isDirty && uri.toString() === config);
  if (unsaved && !(await unsaved.save())) {
    throw new Error(t("Guarda ipe.toml y vuelve a intentarlo.", "Save ipe.toml and try again."));
  }
}

/** The dialects to choose from: first the present one, its twin and those of its kind, and apart those of the other kind. */
function choicesOf(dialect: Dialect): [vscode.QuickPickItem[], vscode.QuickPickItem[]] {
  const isPlus = (name: string) => name.endsWith("+");
  const inPlus = isPlus(dialect.name);
  const twin = inPlus ? dialect.name.slice(0, -1) : `${dialect.name}+`;
  const otherKind = inPlus
    ? t("como en el curso, sin funciones ni listas", "as in the course, with no functions or lists")
    : t("con funciones, listas y texto", "with functions, lists and text");
  const others = dialect.available.filter((name) => name !== dialect.name && name !== twin).map((label) => ({ label }));
  return [
    [
      { label: dialect.name, description: originOf(dialect) },
      { label: twin, description: otherKind },
      ...others.filter(({ label }) => isPlus(label) === inPlus),
    ],
    [{ label: otherKind, kind: vscode.QuickPickItemKind.Separator }, ...others.filter(({ label }) => isPlus(label) !== inPlus)],
  ];
}

function originOf({ origin }: Dialect): string {
  return {
    flag: t("fijado con --dialect", "set by --dialect"),
    comment: t("fijado con un comentario", "pinned by a comment"),
    config: t("fijado en ipe.toml", "set in ipe.toml"),
    setting: t("fijado en los ajustes", "set in the settings"),
    content: t("deducido del texto", "detected from the text"),
  }[origin];
}

function configurationOf(table: Table): vscode.LanguageConfiguration {
  const notIn = [vscode.SyntaxTokenType.String, vscode.SyntaxTokenType.Comment];
  return {
    comments: { lineComment: table.lineComment, blockComment: table.blockComment },
    autoClosingPairs: [...defaults.autoClosingPairs, ...commentPair(table)].map((pair) => ({ ...pair, notIn })),
    indentationRules: indentation(table),
    wordPattern: wordPattern(table),
  };
}
