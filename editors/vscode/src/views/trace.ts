import * as vscode from "vscode";
import { start } from "../debugger";
import { t } from "../messages";
import { type Content, Panel } from "./panel";
import type { Request, Trace, TraceState } from "./protocol";
import type { Run } from "./run";

/** The table of the steps that the debugged program has taken. */
export class TraceTable implements Content {
  private readonly panel: Panel;
  private trace: Trace | undefined;
  private problem = "";

  constructor(
    context: vscode.ExtensionContext,
    private readonly run: Run,
  ) {
    this.panel = new Panel(context, "trace", this);
    context.subscriptions.push(
      run.started.event(() => {
        this.set(undefined);
      }),
      run.stopped.event(() => this.fetch()),
      run.ended.event((last) => {
        this.set(last ?? this.trace);
      }),
    );
  }

  /** Shows the table. If nothing is being debugged, it starts a program at its first statement. */
  async show(uri: unknown): Promise<void> {
    this.panel.show();
    if (!this.run.session) await start(uri, false, { stopOnEntry: true });
    else if (this.run.isStopped) await this.fetch();
  }

  private async fetch(): Promise<void> {
    if (!this.panel.isOpen) {
      this.set(undefined);
      return;
    }
    const answer = await this.run.ask<Trace>("ipe/trace");
    if (answer instanceof Error) this.set(undefined, answer.message);
    else if (answer) this.set(answer);
  }

  private set(trace: Trace | undefined, problem = ""): void {
    this.trace = trace;
    this.problem = problem;
    this.panel.update();
  }

  title(): string {
    const title = t("Prueba de escritorio", "Trace table");
    return this.trace ? `${title}: ${this.trace.source.name}` : title;
  }

  state(): TraceState {
    return { trace: this.trace, notice: this.problem || this.advice() };
  }

  private advice(): string {
    const rows = this.trace?.rows.length ?? 0;
    if (this.trace?.partial) return t(`Solo se muestran los últimos ${rows} pasos.`, `Only the last ${rows} steps are shown.`);
    if (rows > 0) return "";
    if (!this.run.session) return t("Depura un programa con F5 para ver aquí sus pasos.", "Debug a program with F5 to see its steps here.");
    return this.trace
      ? t("Pulsa F10 para dar un paso, o F5 para seguir hasta el final.", "Press F10 to take a step, or F5 to go on to the end.")
      : t("La tabla aparece cuando el programa se detiene o termina.", "The table appears when the program stops or ends.");
  }

  async handle(request: Request): Promise<void> {
    if (request.type !== "reveal" || !this.trace) return;
    const row = this.trace.rows[request.index] ?? this.trace.error;
    if (!row) return;
    await this.panel.reveal(vscode.Uri.file(this.trace.source.path), new vscode.Range(row.line - 1, row.column - 1, row.endLine - 1, row.endColumn - 1));
  }
}
