import fs from "node:fs/promises";
import path from "node:path";
import * as vscode from "vscode";
import { isGrammarName, isProgram, isProgramName } from "../languages";
import { t } from "../messages";
import { type Case, casesAmong, folderExtension, folderOf } from "./names";

/** How long the disk must be quiet before it is read again, in milliseconds. */
const settling = 200;

/** Keeps the Testing view's items as the disk has them: each program that has cases, and those under it. */
export class Tree implements vscode.Disposable {
  private readonly cases = new WeakMap<vscode.TestItem, Case>();
  private readonly listeners: vscode.Disposable[];
  /** The watchers of the open programs that are in no open folder, by path. */
  private readonly loose = new Map<string, vscode.Disposable>();
  private timer: NodeJS.Timeout | undefined;
  private scanning = Promise.resolve();

  constructor(private readonly controller: vscode.TestController) {
    const ifProgram = (document: vscode.TextDocument) => {
      if (isProgram(document)) this.refreshSoon();
    };
    this.listeners = [
      this.watch("**/*"), // a folder that is moved or removed gives no event for its files
      vscode.workspace.onDidOpenTextDocument(ifProgram),
      vscode.workspace.onDidCloseTextDocument(ifProgram),
      vscode.workspace.onDidChangeWorkspaceFolders(this.refreshSoon),
      vscode.workspace.onDidChangeConfiguration(this.refreshSoon),
    ];
  }

  dispose(): void {
    clearTimeout(this.timer);
    for (const each of [...this.listeners, ...this.loose.values()]) each.dispose();
  }

  /** The case of an item. A program has none. */
  caseOf(item: vscode.TestItem): Case | undefined {
    return this.cases.get(item);
  }

  find(program: vscode.Uri, name: string): vscode.TestItem | undefined {
    return this.controller.items.get(program.toString())?.children.get(name);
  }

  /** Reads the disk again, after any reading that is under way. */
  refresh(): Promise<void> {
    const scan = () => this.scan();
    this.scanning = this.scanning.then(scan, scan);
    return this.scanning;
  }

  private readonly refreshSoon = (): void => {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.refresh(), settling);
  };

  private watch(pattern: vscode.GlobPattern): vscode.Disposable {
    const watcher = vscode.workspace.createFileSystemWatcher(pattern, false, true, false);
    watcher.onDidCreate(this.refreshSoon);
    watcher.onDidDelete(this.refreshSoon);
    return watcher;
  }

  private async scan(): Promise<void> {
    const open = vscode.workspace.textDocuments.filter(isProgram).map(({ uri }) => uri).filter(isOnDisk);
    const programs = new Map([...(await programsWithFolders()), ...open].map((uri) => [uri.toString(), uri]));
    const shown = new Set<string>();
    for (const [id, uri] of programs) {
      if (isGrammarName(uri.fsPath)) continue; // it has no cases: the folder is that of a program of the same name
      const cases = casesAmong(await filesIn(folderOf(uri.fsPath)));
      if (cases.length === 0 || !(await isFile(uri.fsPath))) continue;
      this.show(uri, cases);
      shown.add(id);
    }
    keepOnly(this.controller.items, shown);
    await this.watchLoose(open.filter((uri) => !vscode.workspace.getWorkspaceFolder(uri)));
  }

  /** Items that stay are kept, so that they keep their results. */
  private show(uri: vscode.Uri, cases: Case[]): void {
    const { controller } = this;
    const id = uri.toString();
    const program = controller.items.get(id) ?? controller.createTestItem(id, label(path.basename(uri.fsPath)), uri);
    const place = path.dirname(vscode.workspace.asRelativePath(uri));
    program.description = place === "." ? undefined : label(place);
    controller.items.add(program);
    for (const [index, found] of cases.entries()) {
      const file = vscode.Uri.file(path.join(folderOf(uri.fsPath), found.input ?? found.output ?? ""));
      const old = program.children.get(found.name);
      const item = old?.uri?.fsPath === file.fsPath ? old : controller.createTestItem(found.name, "", file);
      item.label = label(t(`Caso ${found.name}`, `Case ${found.name}`));
      item.sortText = String(index).padStart(9, "0");
      this.cases.set(item, found);
      program.children.add(item);
    }
    keepOnly(program.children, new Set(cases.map(({ name }) => name)));
  }

  /** VS Code only watches the open folders by itself, and a beginner often opens a file alone. */
  private async watchLoose(programs: vscode.Uri[]): Promise<void> {
    const wanted = new Set(programs.map(({ fsPath }) => path.dirname(fsPath)));
    for (const folder of programs.map(({ fsPath }) => folderOf(fsPath))) {
      if (await fs.stat(folder).catch(() => undefined)) wanted.add(folder);
    }
    for (const [folder, watcher] of this.loose) {
      if (wanted.has(folder)) continue;
      watcher.dispose();
      this.loose.delete(folder);
    }
    for (const folder of wanted) {
      if (this.loose.has(folder)) continue;
      this.loose.set(folder, this.watch(new vscode.RelativePattern(vscode.Uri.file(folder), "*")));
    }
  }
}

function isOnDisk(uri: vscode.Uri): boolean {
  return uri.scheme === "file";
}

/** Keeps `$(name)` from being drawn as an icon. */
function label(text: string): string {
  return text.replaceAll("$(", "$\u200b(");
}

function keepOnly(items: vscode.TestItemCollection, ids: Set<string>): void {
  for (const [id] of [...items]) {
    if (!ids.has(id)) items.delete(id);
  }
}

/** The programs in the open folders that have a folder of cases beside them. */
async function programsWithFolders(): Promise<vscode.Uri[]> {
  const files = await vscode.workspace.findFiles(`**/*${folderExtension}/*`);
  const folders = new Set(files.filter(isOnDisk).map(({ fsPath }) => path.dirname(fsPath)));
  const parents = new Set([...folders].map((folder) => path.dirname(folder)));
  const beside = await Promise.all(
    [...parents].map(async (parent) => (await filesIn(parent)).map((name) => path.join(parent, name))),
  );
  const programs = beside.flat().filter((file) => isProgramName(path.basename(file)) && folders.has(folderOf(file)));
  return programs.map((file) => vscode.Uri.file(file));
}

/** The names of a folder's files. One that cannot be read has none. */
export async function filesIn(folder: string): Promise<string[]> {
  const entries = await fs.readdir(folder, { withFileTypes: true }).catch(() => []);
  return entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
}

async function isFile(file: string): Promise<boolean> {
  const info = await fs.stat(file).catch(() => undefined);
  return info?.isFile() === true;
}
