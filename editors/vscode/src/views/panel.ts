import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import { language, plain, reasonOf } from "../messages";
import { Pointer } from "./pointer";
import type { Request } from "./protocol";

/** What a panel shows, and what it does for its page. */
export interface Content {
  title(): string;
  state(): object;
  handle(request: Request): Promise<void>;
}

/** One webview beside the editor. Its page is src/webview/NAME.ts, and loads nothing but that and the style sheet. */
export class Panel {
  private open: vscode.WebviewPanel | undefined;
  private readonly pointer: Pointer;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly name: string,
    private readonly content: Content,
  ) {
    this.pointer = new Pointer(context);
    context.subscriptions.push({ dispose: () => void this.open?.dispose() });
  }

  get isOpen(): boolean {
    return this.open !== undefined;
  }

  /** Brings the panel into view. The focus stays in the editor. */
  show(): void {
    if (this.open) {
      this.open.reveal(undefined, true);
      return;
    }
    const folder = vscode.Uri.joinPath(this.context.extensionUri, "out", "webview");
    const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    const options = { enableScripts: true, enableForms: false, localResourceRoots: [folder], retainContextWhenHidden: true };
    const panel = vscode.window.createWebviewPanel(`ipe.${this.name}`, this.content.title(), place, options);
    this.open = panel;
    panel.onDidDispose(() => (this.open = undefined));
    panel.onDidChangeViewState(() => {
      this.update();
    });
    panel.webview.onDidReceiveMessage((request: Request) => {
      if (request.type === "ready") this.update();
      else this.content.handle(request).catch((error: unknown) => vscode.window.showErrorMessage(plain(reasonOf(error))));
    });
    panel.webview.html = page(panel.webview, folder, this.name);
  }

  /** Sends the page what it should show now. A hidden one gets it when it comes into view. */
  update(): void {
    if (!this.open) return;
    this.open.title = this.content.title();
    if (this.open.visible) void this.open.webview.postMessage(this.content.state());
  }

  /** Points at a part of a program, in the editor that has it or else in one that does not cover the panel. */
  async reveal(uri: vscode.Uri, range: vscode.Range): Promise<void> {
    const others = vscode.window.tabGroups.all.filter((group) => group.viewColumn !== this.open?.viewColumn);
    const holds = (tab: vscode.Tab) => tab.input instanceof vscode.TabInputText && tab.input.uri.toString() === uri.toString();
    const group = others.find(({ tabs }) => tabs.some(holds)) ?? others[0];
    await this.pointer.pointAt(uri, range, group?.viewColumn ?? vscode.ViewColumn.Beside);
  }
}

function page(webview: vscode.Webview, folder: vscode.Uri, name: string): string {
  const nonce = randomUUID();
  const address = (file: string) => webview.asWebviewUri(vscode.Uri.joinPath(folder, file)).toString();
  return `<!DOCTYPE html>
<html lang="${language()}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'">
<link rel="stylesheet" nonce="${nonce}" href="${address("views.css")}">
</head>
<body>
<script nonce="${nonce}" src="${address(`${name}.js`)}"></script>
</body>
</html>`;
}
