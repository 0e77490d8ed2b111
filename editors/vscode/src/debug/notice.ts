import * as vscode from "vscode";

/** How many notices about a run are still unanswered. */
let open = 0;

/** Waits for the answer to a notice that is only true until the run ends or another starts. */
export async function passing<T>(notice: Thenable<T>): Promise<T> {
  open++;
  try {
    return await notice;
  } finally {
    open = Math.max(open - 1, 0);
  }
}

/** Takes those notices off the screen. VS Code can only hide all at once; they stay under the bell. */
export function hideNotices(): void {
  if (open > 0) void vscode.commands.executeCommand("notifications.hideToasts");
  open = 0;
}
