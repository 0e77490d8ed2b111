import * as vscode from "vscode";
import { Message, type MessageStrategy, PublishDiagnosticsNotification, type PublishDiagnosticsParams } from "vscode-languageclient/node";
import { isProgram } from "../languages";
import { Hold } from "./hold";

/** How long, in milliseconds, the keys must stop for everything to be shown. */
const pause = 1500;

type Show = (uri: vscode.Uri, diagnostics: vscode.Diagnostic[]) => void;

interface File {
  uri: vscode.Uri;
  hold: Hold<vscode.Diagnostic>;
  /** The version of the text that the server last spoke of. */
  version?: number;
  show?: Show;
}

/** Stands between the server's diagnostics and the editor, and holds new ones back while the user types. */
export class HeldDiagnostics implements vscode.Disposable {
  private readonly files = new Map<string, File>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  private readonly release = (): void => {
    clearTimeout(this.timer);
    for (const { uri, hold, show } of this.files.values()) {
      if (hold.line === undefined) continue;
      const all = hold.release();
      show?.(uri, all);
    }
  };

  private readonly subscriptions = vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument((event) => {
      this.edited(event);
    }),
    vscode.window.onDidChangeTextEditorSelection((event) => {
      this.moved(event);
    }),
    vscode.window.onDidChangeActiveTextEditor(this.release),
    vscode.window.onDidChangeWindowState(({ focused }) => {
      if (!focused) this.release();
    }),
    vscode.workspace.onWillSaveTextDocument(({ reason }) => {
      if (reason !== vscode.TextDocumentSaveReason.AfterDelay) this.release();
    }),
    // A tracker is asked for before the launch, whose failure is explained with the diagnostics.
    vscode.debug.registerDebugAdapterTrackerFactory("*", {
      createDebugAdapterTracker: () => {
        this.release();
        return undefined;
      },
    }),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => this.files.delete(uri.toString())),
  );

  dispose(): void {
    clearTimeout(this.timer);
    this.subscriptions.dispose();
  }

  /** Drops what a server that has ended said. */
  forget(): void {
    this.files.clear();
  }

  /** Notes which version each list of diagnostics is about, which the library does not tell its middleware. */
  readonly versions: MessageStrategy = {
    handleMessage: (message, next) => {
      if (Message.isNotification(message) && message.method === PublishDiagnosticsNotification.method) {
        const { uri, version } = message.params as PublishDiagnosticsParams;
        this.fileOf(vscode.Uri.parse(uri)).version = version;
      }
      return next(message);
    },
  };

  /** The middleware. */
  readonly handle = (uri: vscode.Uri, diagnostics: vscode.Diagnostic[], show: Show): void => {
    const file = this.fileOf(uri);
    const document = vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri.toString());
    const isOutdated = document && file.version !== undefined && file.version < document.version;
    if (isOutdated && file.hold.line !== undefined) return; // the next list is on its way
    file.show = show;
    show(uri, file.hold.update(diagnostics));
    if (!document) this.files.delete(uri.toString());
  };

  private fileOf(uri: vscode.Uri): File {
    const file = this.files.get(uri.toString()) ?? { uri, hold: new Hold() };
    this.files.set(uri.toString(), file);
    return file;
  }

  private edited({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    if (contentChanges.length === 0 || !isProgram(document)) return;
    const isUndoOrRedo = reason !== undefined;
    if (isUndoOrRedo || document !== vscode.window.activeTextEditor?.document) {
      this.release();
      return;
    }
    this.fileOf(document.uri).hold.edit(contentChanges, (line) => document.lineAt(line).text);
    clearTimeout(this.timer);
    this.timer = setTimeout(this.release, pause);
  }

  private moved({ textEditor, selections, kind }: vscode.TextEditorSelectionChangeEvent): void {
    const line = this.files.get(textEditor.document.uri.toString())?.hold.line;
    const byUser = kind === vscode.TextEditorSelectionChangeKind.Keyboard || kind === vscode.TextEditorSelectionChangeKind.Mouse;
    if (byUser && line !== undefined && selections[0]?.active.line !== line) this.release();
  }
}
