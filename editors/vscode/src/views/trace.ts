import * as vscode from "vscode";
import { isFile } from "../debug/program";
import { start } from "../debugger";
import { t } from "../messages";
import { type Content, Panel } from "./panel";
import type { Request, TraceAnswer, TraceState } from "./protocol";
import type { Run } from "./run";
import { saveAs } from "./save";

/** The table of the steps that the debugged program has taken. */
export class TraceTable implements Content {
  private readonly panel: Panel;
  private trace: TraceAnswer | undefined;
  /** Where the statement of each row is in the text, and then the error. They follow the user's edits. */
  private places: vscode.Range[] = [];
  private problem = "";
  /** The text that was debugged, if it was open then. */
  private debugged: string | undefined;
  private isChanged = false;

  constructor(
    context: vscode.ExtensionContext,
    private readonly run: Run,
  ) {
    this.panel = new Panel(context, "trace", this);
    context.subscriptions.push(
      run.started.event(() => {
        const program: unknown = run.session?.configuration.program;
        this.debugged = vscode.workspace.textDocuments.find(({ uri }) => isFile(uri, program))?.getText();
        this.isChanged = false;
        this.set(undefined);
      }),
      run.rested.event(() => this.fetch()),
      run.ended.event((last) => {
        if (last) this.set(last);
        else this.panel.update();
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (!this.trace || document.uri.toString() !== programOf(this.trace).toString()) return;
        for (const change of contentChanges) this.places = this.places.map((place) => follow(place, change));
        if (contentChanges.length > 0) this.compareWith(document);
      }),
      // A file that is closed may be changed by another program.
      vscode.workspace.onDidOpenTextDocument((document) => {
        const isItsProgram = this.trace && document.uri.toString() === programOf(this.trace).toString();
        if (isItsProgram && this.debugged !== undefined) this.compareWith(document);
      }),
    );
  }

  private compareWith(document: vscode.TextDocument): void {
    const wasChanged = this.isChanged;
    this.isChanged = document.getText() !== this.debugged;
    if (this.isChanged !== wasChanged) this.panel.update();
  }

  /** While the debugger still runs the earlier text, its steps are not out of date. */
  private get isOld(): boolean {
    return this.isChanged && this.trace !== undefined && !this.run.session;
  }

  /** Shows the table. If nothing is being debugged, it starts a program at its first statement. */
  async show(uri: unknown): Promise<void> {
    this.panel.show();
    if (!this.run.session) await start(uri, false, { stopOnEntry: true });
    else if (this.run.isStopped || this.run.isWaiting) await this.fetch();
  }

  private async fetch(): Promise<void> {
    if (!this.panel.isOpen) {
      this.set(undefined);
      return;
    }
    const answer = await this.run.ask<TraceAnswer>("ipe/trace", { files: true });
    if (answer instanceof Error) this.set(undefined, answer.message);
    else if (answer) this.set(answer);
  }

  private set(trace: TraceAnswer | undefined, problem = ""): void {
    this.trace = trace;
    this.places = trace ? placesOf(trace) : [];
    this.problem = problem;
    this.panel.update();
  }

  title(): string {
    const title = t("Prueba de escritorio", "Trace table");
    return this.trace ? `${title}: ${this.trace.source.name}` : title;
  }

  state(): TraceState {
    const trace = this.trace && { ...this.trace, files: undefined };
    const labels = { save: t("Guardar…", "Save…") };
    return { trace, isOld: this.isOld, notice: this.problem || this.advice(), labels };
  }

  private advice(): string {
    if (this.isOld) {
      return t(
        "El programa ha cambiado desde estos pasos. Depúralo con F5 para ver los nuevos.",
        "The program has changed since these steps. Debug it with F5 to see the new ones.",
      );
    }
    const rows = this.trace?.rows.length ?? 0;
    if (this.trace?.partial && rows === 1) return t("Solo se muestra el último paso.", "Only the last step is shown.");
    if (this.trace?.partial) return t(`Solo se muestran los últimos ${rows} pasos.`, `Only the last ${rows} steps are shown.`);
    if (rows > 0) return "";
    if (!this.run.session) return t("Depura un programa con F5 para ver aquí sus pasos.", "Debug a program with F5 to see its steps here.");
    if (this.run.isWaiting) return t("El programa espera un dato.", "The program is waiting for input.");
    return this.trace
      ? t("Pulsa F10 para dar un paso, o F5 para seguir hasta el final.", "Press F10 to take a step, or F5 to go on to the end.")
      : t(
          "La tabla aparece cuando el programa se detiene, pide un dato o termina.",
          "The table appears when the program stops, asks for input or ends.",
        );
  }

  async handle(request: Request): Promise<void> {
    if (!this.trace) return;
    if (request.type === "save") await save(this.trace);
    const place = request.type === "reveal" ? this.places[request.index] : undefined;
    if (place) await this.panel.reveal(programOf(this.trace), place);
  }
}

function programOf({ source }: TraceAnswer): vscode.Uri {
  return vscode.Uri.file(source.path);
}

function placesOf({ rows, error }: TraceAnswer): vscode.Range[] {
  const all = error ? [...rows, error] : rows;
  return all.map((row) => new vscode.Range(row.line - 1, row.column - 1, row.endLine - 1, row.endColumn - 1));
}

/** Where a place is after a change of the text. What is replaced goes to the end of what replaces it. */
function follow(place: vscode.Range, { range, text }: vscode.TextDocumentContentChangeEvent): vscode.Range {
  const lines = text.split("\n");
  const lastLineStart = lines.length > 1 ? 0 : range.start.character;
  const newEnd = new vscode.Position(range.start.line + lines.length - 1, lastLineStart + (lines.at(-1)?.length ?? 0));
  const move = (point: vscode.Position) => {
    if (point.isBefore(range.start)) return point;
    if (point.line > range.end.line) return point.translate(newEnd.line - range.end.line);
    return point.isAfter(range.end) ? newEnd.translate(0, point.character - range.end.character) : newEnd;
  };
  return place.end.isAfter(range.start) ? new vscode.Range(move(place.start), move(place.end)) : place;
}

function save(trace: TraceAnswer): Promise<void> {
  return saveAs(t("Guardar la prueba de escritorio", "Save the trace table"), programOf(trace), [
    { name: t("CSV, para Excel", "CSV, for Excel"), extension: "csv", text: trace.files.csv },
    { name: t("Página web", "Web page"), extension: "html", text: trace.files.html },
    { name: "Markdown", extension: "md", text: trace.files.markdown },
  ]);
}
