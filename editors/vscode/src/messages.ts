import * as vscode from "vscode";

/** The language of messages, chosen as the server chooses it. Menus and settings follow VS Code's own. */
export function language(): "es" | "en" {
  const setting = vscode.workspace.getConfiguration("ipe").get<string>("language");
  return (setting === "auto" ? vscode.env.language : setting)?.startsWith("en") ? "en" : "es";
}

/** Picks one of a message's two texts. */
export function t(spanish: string, english: string): string {
  return language() === "es" ? spanish : english;
}

/** Makes a path or a name safe in a notification, where `[a](b)` would be a link. */
export function plain(text: string): string {
  return text.replaceAll("](", "]\u200b(");
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
