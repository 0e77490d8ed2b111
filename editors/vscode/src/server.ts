import * as vscode from "vscode";
import { CloseAction, ErrorAction, LanguageClient, type StaticFeature } from "vscode-languageclient/node";
import { isGrammar, languageIds } from "./languages";
import { t } from "./messages";
import { registerRename } from "./rename";
import { type Tools, toolsSetting } from "./tools";
import { followFirstWord } from "./typing/firstWord";
import { HeldDiagnostics } from "./typing/heldDiagnostics";
import { TypeOver } from "./typing/typeOver";

/** How many times a server that ends by itself is started again before the user is told. */
const mostRestarts = 3;

/** Keeps the library's own errors, which are in the protocol's jargon, to the log. */
class QuietClient extends LanguageClient {
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}

/** The connection to ipe-lsp. It outlives each process, so that the rest of the extension need not follow restarts. */
export class Server {
  private client: LanguageClient | undefined;
  private turn: Promise<void> = Promise.resolve();
  private readonly listeners = new Map<string, (params: never) => void>();
  private readonly log = vscode.window.createOutputChannel("IPE", { log: true });
  private readonly diagnostics = new HeldDiagnostics();
  private readonly typeOver = new TypeOver();

  constructor(
    context: vscode.ExtensionContext,
    private readonly tools: Tools,
  ) {
    context.subscriptions.push(
      { dispose: () => void this.stop() },
      this.diagnostics,
      this.typeOver,
      followFirstWord(),
      registerRename(),
      vscode.commands.registerCommand("ipe.restartServer", () => this.restart()),
      vscode.commands.registerCommand("ipe.showLog", () => {
        this.log.show();
      }),
      vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration(toolsSetting) && this.restart()),
    );
  }

  /** Listens to a notification of this server and of later ones. Call it during activation. */
  onNotification(method: string, listener: (params: never) => void): void {
    this.listeners.set(method, listener);
  }

  /** Sends a request once the server has started, after the edits so far. The answer is undefined if there is no server. */
  async request<Result>(method: string, params: object): Promise<Result | undefined> {
    await this.turn;
    return this.client?.isRunning() ? this.client.sendRequest<Result>(method, params) : undefined;
  }

  /** Starts the server, stopping the last one first. Calls take turns. */
  restart(failures = 0): Promise<void> {
    this.turn = this.turn
      .then(() => this.stop())
      .then(() => this.start(failures))
      .catch((error: unknown) => {
        this.log.error(String(error));
      });
    return this.turn;
  }

  private async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    this.diagnostics.forget();
    await client?.dispose().catch(() => undefined); // it may have ended already
  }

  private async start(failures: number): Promise<void> {
    const command = await this.tools.find("ipe-lsp");
    if (command === undefined) return;
    let end!: () => void;
    const ended = new Promise<void>((resolve) => (end = resolve));
    const client = this.connect(command, end);
    this.client = client;
    void ended.then(() => {
      if (this.client === client) void (failures < mostRestarts ? this.restart(failures + 1) : this.giveUp());
    });
    await Promise.race([ended, client.start()]).catch(end);
  }

  private connect(command: string, onEnd: () => void): LanguageClient {
    const client = new QuietClient(
      "ipe",
      "IPE",
      { command },
      {
        documentSelector: languageIds.map((language) => ({ language })),
        initializationOptions: () => vscode.workspace.getConfiguration("ipe"),
        outputChannel: this.log,
        connectionOptions: { messageStrategy: this.diagnostics.versions },
        middleware: {
          handleDiagnostics: this.diagnostics.handle,
          provideCompletionItem: this.typeOver.markSnippets,
          // NewLines asks for those of a grammar.
          provideOnTypeFormattingEdits: (document, position, key, options, token, next) =>
            isGrammar(document) ? [] : next(document, position, key, options, token),
        },
        initializationFailedHandler: () => false,
        errorHandler: {
          error: () => ({ action: ErrorAction.Continue }),
          closed: () => {
            onEnd();
            return { action: CloseAction.DoNotRestart };
          },
        },
      },
    );
    client.registerFeature(ownFeatures);
    for (const [method, listener] of this.listeners) {
      client.onNotification(method, (params: unknown) => {
        listener(params as never);
      });
    }
    return client;
  }

  private async giveUp(): Promise<void> {
    const [retry, show] = [t("Reiniciar", "Restart"), t("Ver el registro", "Show the log")];
    const choice = await vscode.window.showErrorMessage(
      t(
        "«ipe-lsp» se ha cerrado varias veces. Hasta que lo reinicies no se marcarán los errores.",
        "`ipe-lsp` has ended several times. Errors will not be marked until you restart it.",
      ),
      retry,
      show,
    );
    if (choice === retry) await this.restart();
    if (choice === show) this.log.show();
  }
}

/** Asks for the notification ipe/dialect, and for a rename after an extraction. */
const ownFeatures: StaticFeature = {
  fillClientCapabilities(capabilities) {
    capabilities.experimental = { ...(capabilities.experimental as object), ipeDialect: true, ipeRename: true };
  },
  initialize: () => undefined,
  clear: () => undefined,
  getState: () => ({ kind: "static" }),
};
