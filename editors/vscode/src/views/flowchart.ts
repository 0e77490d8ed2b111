import path from "node:path";
import * as vscode from "vscode";
import type { Range } from "vscode-languageclient/node";
import { isProgram } from "../languages";
import { reasonOf, t } from "../messages";
import type { Server } from "../server";
import { type Content, Panel } from "./panel";
import type { ChartState, Request } from "./protocol";
import type { Run } from "./run";
import { saveAs } from "./save";

/** The answer to ipe/flowchart. */
interface Answer {
  version: number;
  svg?: string;
  mermaid?: string;
  steps: Range[];
  problem?: string;
  broken: boolean;
}

/** How long a change waits for others before the picture is redrawn, in milliseconds. */
const gathering = 80;

/** The flowchart of the program that is being edited. */
export class Flowchart implements Content {
  private readonly panel: Panel;
  private document: vscode.TextDocument | undefined;
  private readonly lastGood = new WeakMap<vscode.TextDocument, Answer>();
  private problem = "";
  private timer: NodeJS.Timeout | undefined;

  constructor(
    context: vscode.ExtensionContext,
    private readonly server: Server,
    private readonly run: Run,
  ) {
    this.panel = new Panel(context, "flowchart", this);
    context.subscriptions.push(
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (editor && isProgram(editor.document)) this.follow(editor.document);
      }),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document === this.document) this.redrawSoon();
      }),
      // These also come when a setting or ipe.toml changes how the text is read, and from a new server.
      vscode.languages.onDidChangeDiagnostics(({ uris }) => {
        if (uris.some((uri) => uri.toString() === this.document?.uri.toString())) this.redrawSoon();
      }),
      run.moved.event(() => {
        this.panel.update();
      }),
    );
  }

  show(document: vscode.TextDocument): void {
    this.follow(document);
    this.panel.show();
    this.redrawSoon();
  }

  private follow(document: vscode.TextDocument): void {
    if (document === this.document) return;
    this.document = document;
    this.problem = "";
    this.panel.update();
    this.redrawSoon();
  }

  private redrawSoon(): void {
    if (this.panel.isOpen) this.timer ??= setTimeout(() => void this.redraw(), gathering);
  }

  private async redraw(): Promise<void> {
    this.timer = undefined;
    const document = this.document;
    if (!document) return;
    const answer = await this.server
      .request<Answer | null>("ipe/flowchart", { textDocument: { uri: document.uri.toString() } })
      .catch((error: unknown) => failure(reasonOf(error)));
    if (answer === null || document !== this.document) return; // it is not open in the server
    const result = answer ?? failure(t("No hay diagrama porque «ipe-lsp» no está en marcha.", "There is no chart because `ipe-lsp` is not running."));
    if (result.svg) this.lastGood.set(document, result);
    else if (!result.broken) this.lastGood.delete(document);
    this.problem = result.problem ?? "";
    this.panel.update();
  }

  private get chart(): Answer | undefined {
    return this.document && this.lastGood.get(this.document);
  }

  /** The places of the chart's steps, if the text is still the one that it was drawn from. */
  private get steps(): vscode.Range[] {
    const steps = this.chart?.version === this.document?.version ? this.chart?.steps : undefined;
    return steps?.map(({ start, end }) => new vscode.Range(start.line, start.character, end.line, end.character)) ?? [];
  }

  title(): string {
    return `${t("Diagrama", "Flowchart")}: ${path.basename(this.document?.fileName ?? "")}`;
  }

  state(): ChartState {
    const place = this.document && this.run.placeIn(this.document);
    const current = place ? this.steps.findIndex((step) => step.contains(place) && !step.end.isEqual(place)) : -1;
    const old = t("El programa tiene errores. Este es su último diagrama correcto.", "The program has errors. This is its last good flowchart.");
    return {
      uri: this.document?.uri.toString() ?? "",
      svg: this.chart?.svg ?? "",
      notice: this.problem && this.chart ? old : this.problem,
      current: current < 0 ? undefined : current,
      labels: {
        out: t("Alejar", "Zoom out"),
        in: t("Acercar", "Zoom in"),
        actual: t("Tamaño real", "Actual size"),
        fit: t("Ajustar", "Fit"),
        save: t("Guardar…", "Save…"),
      },
    };
  }

  async handle(request: Request): Promise<void> {
    if (!this.document || !this.chart) return;
    if (request.type === "save") await save(this.document, this.chart);
    const step = request.type === "reveal" ? this.steps[request.index] : undefined;
    if (step) await this.panel.reveal(this.document.uri, step);
  }
}

function failure(problem: string): Answer {
  return { version: 0, steps: [], problem, broken: false };
}

function save(document: vscode.TextDocument, { svg = "", mermaid = "" }: Answer): Promise<void> {
  return saveAs(t("Guardar el diagrama de flujo", "Save the flowchart"), document.uri, [
    { name: t("Imagen SVG", "SVG picture"), extension: "svg", text: svg },
    { name: "Mermaid", extension: "mmd", text: mermaid },
  ]);
}
