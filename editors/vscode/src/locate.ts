import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";

export type Tool = "ipe" | "ipe-lsp" | "ipe-dap";

export interface Places {
  /** The setting `ipe.toolsFolder`. */
  setting: string;
  /** The folder of the programs that came with the extension. */
  bundled: string;
  /** Where a relative setting starts. There is none in an untrusted workspace. */
  workspace: string | undefined;
}

export type Fault = "relative" | "missing" | "broken";

export class ToolError extends Error {
  constructor(
    readonly fault: Fault,
    readonly file: string,
    detail = "",
  ) {
    super(detail);
  }
}

/** Returns the path of a program, once it has been seen to start. Throws a ToolError. */
export async function locate(tool: Tool, places: Places): Promise<string> {
  const file = path.join(folderOf(places), fileNameOf(tool));
  if (!fs.existsSync(file)) {
    throw new ToolError("missing", file);
  }
  if (places.setting === "") {
    await allowRunning(file);
  }
  try {
    await promisify(execFile)(file, ["--version"], { timeout: 30_000, windowsHide: true });
  } catch (error) {
    throw new ToolError("broken", file, (error as Error).message.trim().split("\n").at(-1));
  }
  return file;
}

export function fileNameOf(tool: Tool): string {
  return process.platform === "win32" ? `${tool}.exe` : tool;
}

/** The folder in which the programs should be. Throws a ToolError. */
export function folderOf({ setting, bundled, workspace }: Places): string {
  if (setting === "") {
    return bundled;
  }
  const folder = setting.replace(/^~(?=$|[/\\])/, () => os.homedir());
  if (path.isAbsolute(folder)) {
    return folder;
  }
  if (workspace === undefined) {
    throw new ToolError("relative", folder);
  }
  return path.join(workspace, folder);
}

/** Gives back the permission to run, which some ways of copying an extension lose. */
export async function allowRunning(file: string): Promise<void> {
  await fs.promises
    .access(file, fs.constants.X_OK)
    .catch(() => fs.promises.chmod(file, 0o755))
    .catch(() => undefined); // starting it will say what is wrong
}
