import * as vscode from "vscode";
import type { Server } from "../server";
import { documentOf } from "./program";
import type { Message } from "./protocol";

/** A position as the language server counts. */
interface Position {
  line: number;
  character: number;
}

interface Range {
  start: Position;
  end: Position;
}

/** Says what a hover evaluates while debugging: the selection, or else the name or the element under the mouse. */
export function hoverExpressions(server: Server): vscode.EvaluatableExpressionProvider {
  return {
    async provideEvaluatableExpression(document, position) {
      const selection = vscode.window.visibleTextEditors.find((editor) => editor.document === document)?.selection;
      if (selection && !selection.isEmpty && selection.isSingleLine && selection.contains(position)) {
        return new vscode.EvaluatableExpression(selection);
      }
      // The same name in another subprogram is another variable, so the server is told where the chosen frame is.
      const stoppedLocation = await chosenPlace(document);
      const found = await server.request<{ range: Range } | null>("ipe/evaluatableExpression", {
        textDocument: { uri: document.uri.toString() },
        position: { line: position.line, character: position.character },
        context: stoppedLocation && { stoppedLocation },
      });
      if (!found) return undefined;
      const { start, end } = found.range;
      return new vscode.EvaluatableExpression(new vscode.Range(start.line, start.character, end.line, end.character));
    },
  };
}

/** Where the frame that is chosen in the call stack is, if that is in a document. */
async function chosenPlace(document: vscode.TextDocument): Promise<Range | undefined> {
  const chosen = vscode.debug.activeStackItem;
  if (!(chosen instanceof vscode.DebugStackFrame) || documentOf(chosen.session) !== document) return undefined;
  try {
    const page = { threadId: chosen.threadId, startFrame: chosen.frameId - 1, levels: 1 };
    const body = (await chosen.session.customRequest("stackTrace", page)) as Message["body"];
    const frame = body?.stackFrames?.[0];
    const start = frame && { line: frame.line - 1, character: frame.column - 1 };
    return start && { start, end: start };
  } catch {
    return undefined; // the program has gone on
  }
}
