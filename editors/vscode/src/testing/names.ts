// How cases are named on the disk. These are the rules of `ipe test`, which has the last word when they run.
import path from "node:path";

export const folderExtension = ".pruebas";

/** The seed with which `ipe test` runs every case. */
export const testSeed = 1;

/** A case, with the names of its files. Either may be missing. */
export interface Case {
  name: string;
  input?: string;
  output?: string;
}

/** The folder in which a program has its cases. */
export function folderOf(program: string): string {
  return program.slice(0, program.length - path.extname(program).length) + folderExtension;
}

/** The cases that the files of a folder make, in the order in which people number them. */
export function casesAmong(files: string[]): Case[] {
  const byName = new Map<string, Case>();
  for (const file of files.toSorted()) {
    // Notepad adds a ".txt" that Windows then hides.
    const [, name, extension] = /^([^.].*)\.(in|out|ans)(?:\.txt)?$/is.exec(file) ?? [];
    if (name === undefined) continue;
    const found = byName.get(name) ?? { name };
    found[extension?.toLowerCase() === "in" ? "input" : "output"] ??= file;
    byName.set(name, found);
  }
  return [...byName.values()].sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}

/** The number after the highest that a case has. */
export function nextNumber(cases: Case[]): number {
  const numbers = cases.filter(({ name }) => /^\d{1,9}$/.test(name)).map(({ name }) => Number(name));
  return numbers.reduce((a, b) => Math.max(a, b), 0) + 1;
}
