import { execFile } from "node:child_process";
import * as vscode from "vscode";
import { readingOf } from "../debugger";
import type { Dialects } from "../dialects";
import { language, t } from "../messages";
import type { Tools } from "../tools";

/** As much of a program in `ipe test --format json` as the extension uses. Lines and characters count from 1. */
export interface Verdict {
  error?: string;
  cases: Result[];
  reachedLines: number[];
  unreachedLines: number[];
}

export type Result = { name: string; milliseconds: number } & ({ passed: true } | Failure);

export interface Failure {
  passed: false;
  cause: string;
  message: string;
  place?: { line: number; column: number; endLine: number; endColumn: number };
  input: string;
  expected: string;
  actual: string;
}

export interface Options {
  /** The cases to run, if not all. */
  only?: string[];
  seed?: string;
  token?: vscode.CancellationToken;
}

/** How outputs are compared for a program: a value of `--match`. */
export function matchFor(program: vscode.Uri): string {
  return vscode.workspace.getConfiguration("ipe", program).get("testMatch", "text");
}

/** Runs `ipe test`. */
export class Judge {
  constructor(
    private readonly tools: Tools,
    private readonly dialects: Dialects,
  ) {}

  /** Judges a program as it is on the disk. It throws, with a reason for the user, if there is no verdict. */
  async test(program: vscode.Uri, { only = [], seed, token }: Options): Promise<Verdict> {
    if (!vscode.workspace.isTrusted) {
      const spanish = "En una carpeta que no es de confianza no se ejecutan programas.";
      throw new Error(t(spanish, "Programs do not run in an untrusted folder."));
    }
    const tool = await this.tools.find("ipe");
    if (tool === undefined) throw new MissingTool(t("No se puede ejecutar «ipe».", "`ipe` cannot be run."));
    const { dialect, languageId } = await readingOf(program.fsPath, this.dialects);
    const flags = { format: "json", lang: language(), match: matchFor(program), dialect, as: languageId, seed };
    const args = [
      ...Object.entries(flags).flatMap(([name, value]) => (value === undefined ? [] : `--${name}=${value}`)),
      ...only.map((name) => `--case=${name}`),
    ];
    return verdictOf(tool, ["test", ...args, "--", program.fsPath], token);
  }
}

/** The user has been told how to mend it, and no other program would fare better. */
export class MissingTool extends Error {}

function verdictOf(tool: string, args: string[], token?: vscode.CancellationToken): Promise<Verdict> {
  if (token?.isCancellationRequested) return Promise.reject(new vscode.CancellationError());
  return new Promise((resolve, reject) => {
    // The exit status adds nothing: a case that fails is in the JSON, and a wrong call prints none.
    const child = execFile(tool, args, { maxBuffer: Infinity, windowsHide: true }, (error, stdout, stderr) => {
      listener?.dispose();
      const verdict = parse(stdout);
      if (verdict) resolve(verdict);
      else reject(new Error(stderr.trim() || error?.message));
    });
    const listener = token?.onCancellationRequested(() => child.kill());
  });
}

function parse(json: string): Verdict | undefined {
  try {
    return (JSON.parse(json) as { programs: Verdict[] }).programs[0];
  } catch {
    return undefined;
  }
}
