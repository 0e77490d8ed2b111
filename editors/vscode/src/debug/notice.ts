import * as vscode from "vscode";

/** The notices about a run that are still unanswered, and have not been hidden. */
const open = new Set<Thenable<unknown>>();

/** Waits for the answer to a notice that is only true until the run ends or another starts. */
export async function passing<T>(notice: Thenable<T>): Promise<T> {
  open.add(notice);
  try {
    return await notice;
  } finally {
    open.delete(notice);
  }
}

/** Takes those notices off the screen. VS Code can only hide all at once; they stay under the bell. */
export function hideNotices(): void {
  if (open.size > 0) void vscode.commands.executeCommand("notifications.hideToasts");
  open.clear();
}
