import fs from "node:fs/promises";
import path from "node:path";
import * as vscode from "vscode";
import { start } from "../debugger";
import { plain, reasonOf, t } from "../messages";
import type { Judge, Result } from "./judge";
import type { Run, Transcript } from "./lastRun";
import { type Case, casesAmong, folderOf, nextNumber, testSeed } from "./names";
import type { Runner } from "./runner";
import { filesIn, type Tree } from "./tree";

/** Why a run makes no case, in Spanish and in English. */
const refusals = {
  none: [
    "Aún no has ejecutado ningún programa. Ejecútalo con Ctrl+F5, responde a lo que pida y vuelve a guardar el caso.",
    "You have not run a program yet. Run it with Ctrl+F5, answer what it asks, and save the case again.",
  ],
  running: [
    "El programa aún no ha terminado. Deja que llegue al final.",
    "The program has not ended yet. Let it reach its end.",
  ],
  unstarted: ["La última ejecución no llegó a empezar.", "The last run did not start."],
  failed: ["La última ejecución acabó con un error.", "The last run ended in an error."],
  stopped: ["La última ejecución se detuvo antes del final.", "The last run was stopped before its end."],
  altered: [
    "En la última ejecución cambiaste una variable a mano o saltaste a otra línea, y un caso no puede repetirlo.",
    "In the last run you changed a variable by hand or jumped to another line, which a case cannot repeat.",
  ],
  tooLong: ["La última ejecución leyó y escribió más de 1 MiB.", "The last run read and wrote over 1 MiB."],
} as const;

/** A notice with no button shows only its first line, which would hide the reason. */
function refuse(reason: string): void {
  void refuseWith(reason, t("Entendido", "OK"));
}

function refuseWith(reason: string, button: string): Thenable<string | undefined> {
  const notice = `${t("No se ha guardado el caso.", "The case was not saved.")} ${reason}`;
  return vscode.window.showWarningMessage(plain(notice), button);
}

async function refuseTwin(folder: string, { name, input, output }: Case): Promise<void> {
  const reason = t(
    `El caso ${name} ya tiene esa entrada. Si su salida está mal, corrígela o borra sus archivos.`,
    `Case ${name} already has that input. If its output is wrong, correct it or delete its files.`,
  );
  if (await refuseWith(reason, openLabel())) await openFiles(folder, [input, output]);
}

function openLabel(): string {
  return t("Abrir sus archivos", "Open its files");
}

/** Opens the files of a case, which may have none for its input. */
async function openFiles(folder: string, names: (string | undefined)[]): Promise<void> {
  for (const name of names.filter((name) => name !== undefined)) {
    await vscode.commands.executeCommand("vscode.open", vscode.Uri.file(path.join(folder, name)), { preview: false });
  }
}

/** Saves what a run read and wrote as a new case of its program, shows it, and says so if it does not pass. */
export async function saveCase(run: Run | undefined, tree: Tree, judge: Judge, runner: Runner): Promise<void> {
  const transcript = run?.transcript;
  const unfinished = run?.isOver ? "unstarted" : "running";
  const outcome = transcript?.outcome ?? (run ? unfinished : "none");
  if (outcome !== "complete") {
    const [spanish, english] = refusals[outcome];
    refuse(t(spanish, english));
    return;
  }
  if (!transcript) return;
  const program = vscode.Uri.file(transcript.program);
  let name: string;
  try {
    const twin = await caseWithInput(folderOf(program.fsPath), transcript.input);
    if (twin !== undefined) {
      void refuseTwin(folderOf(program.fsPath), twin);
      return;
    }
    name = await write(folderOf(program.fsPath), transcript);
  } catch (error) {
    refuse(reasonOf(error));
    return;
  }
  await tree.refresh();
  const { result, flaw } = await tryOut(program, name, transcript, judge);
  void announce(program, name, flaw);
  const item = tree.find(program, name);
  if (!item) return;
  if (result) await runner.show(program, item, result);
  await vscode.commands.executeCommand("vscode.revealTestInExplorer", item);
}

/** The whole case with some input. A second one would either repeat it or contradict it. */
async function caseWithInput(folder: string, input: string): Promise<Case | undefined> {
  const linesOf = (text: string) => text.replaceAll("\r\n", "\n").trim();
  for (const found of casesAmong(await filesIn(folder))) {
    if (found.output === undefined) continue;
    const typed = found.input === undefined ? "" : await fs.readFile(path.join(folder, found.input), "utf8");
    if (linesOf(typed) === linesOf(input)) return found;
  }
  return undefined;
}

/** Writes both files under the next free number, and returns it. It replaces no file, and leaves no half of a case. */
async function write(folder: string, { input, output }: Transcript): Promise<string> {
  await fs.mkdir(folder, { recursive: true });
  for (let number = nextNumber(casesAmong(await filesIn(folder))); ; number++) {
    const made: string[] = [];
    try {
      for (const [extension, text] of Object.entries({ in: input, out: output })) {
        const file = path.join(folder, `${number}.${extension}`);
        const handle = await fs.open(file, "wx");
        made.push(file);
        await handle.writeFile(text).finally(() => handle.close());
      }
      return String(number);
    } catch (error) {
      await Promise.all(made.map((file) => fs.rm(file)));
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    }
  }
}

/** Why a new case does not pass. It is random if it passes with the seed of the run that made it. */
type Flaw = { random: true } | { random: false; reason: string };

interface Trial {
  result?: Result;
  flaw?: Flaw;
}

async function tryOut(program: vscode.Uri, name: string, { seed }: Transcript, judge: Judge): Promise<Trial> {
  try {
    const [result] = (await judge.test(program, { only: [name] })).cases;
    if (!result || result.passed) return { result };
    const [again] = (await judge.test(program, { only: [name], seed })).cases;
    return { result, flaw: again?.passed ? { random: true } : { random: false, reason: result.message } };
  } catch (error) {
    return { flaw: { random: false, reason: reasonOf(error) } };
  }
}

async function announce(program: vscode.Uri, name: string, flaw: Flaw | undefined): Promise<void> {
  const folder = folderOf(program.fsPath);
  const where = path.basename(folder);
  const saved = t(`Caso ${name} guardado en «${where}»`, `Case ${name} is saved in \`${where}\``);
  const open = openLabel();
  const repeat = t("Ejecutar como en las pruebas", "Run as tests do");
  let chosen: string | undefined;
  if (!flaw) {
    const advice = t("Comprueba que su salida es la correcta.", "Check that its output is the right one.");
    chosen = await vscode.window.showInformationMessage(plain(`${saved}. ${advice}`), open);
  } else if (flaw.random) {
    const why = t(
      "pero no pasa: el programa usa números al azar, y en las pruebas salen otros. " +
        "Bórralo, y guarda una ejecución que use los de las pruebas.",
      "but it does not pass: the program uses random numbers, and tests get other ones. " +
        "Delete it, and save a run that uses those of the tests.",
    );
    chosen = await vscode.window.showWarningMessage(plain(`${saved}, ${why}`), repeat, open);
  } else {
    const why = t(
      "pero no pasa con el programa tal como está ahora.",
      "but it does not pass with the program as it is now.",
    );
    chosen = await vscode.window.showWarningMessage(plain(`${saved}, ${why} ${flaw.reason}`), open);
  }
  if (chosen === repeat) await start(program, true, { seed: testSeed });
  if (chosen === open) await openFiles(folder, [`${name}.in`, `${name}.out`]);
}
