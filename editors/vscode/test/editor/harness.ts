// Drives the packaged extension in real VS Code (code-server), through Chromium. `make test-vscode` sets it up.
import assert from "node:assert/strict";
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, before, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { type Browser, type CDPSession, chromium, type Locator, type Page } from "playwright-core";

/** How long any one condition may take on a loaded machine. No test waits this long unless it fails. */
const patience = Number(process.env.IPE_PATIENCE ?? 120) * 1000;

const root = path.resolve("../..");
const codeServer = path.join(process.env.IPE_CACHE ?? "", "vscode/node_modules/code-server");
const screenshots = path.join(root, "build/screenshots");

const quietSettings = {
  "telemetry.telemetryLevel": "off",
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "json.schemaDownload.enable": false,
  "remote.autoForwardPorts": false,
  "git.enabled": false,
  "chat.commandCenter.enabled": false,
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.editor.enablePreview": false,
  "editor.minimap.enabled": false,
  "editor.cursorBlinking": "solid", // with no graphics card, whatever moves takes the processor
  "workbench.reduceMotion": "on",
  "files.autoSave": "off",
  "security.workspace.trust.startupPrompt": "never",
  "terminal.integrated.gpuAcceleration": "off", // puts the terminal's text in the page
  "terminal.integrated.localEchoEnabled": "off",
  "terminal.integrated.profiles.linux": { sh: { path: "/bin/sh" } },
  "terminal.integrated.defaultProfile.linux": "sh",
};

/** What VS Code draws in a line that is not the file's text. */
const decorations = [
  "[class*=dyn-rule]", // an inlay hint
  "[class*=ghost-text]",
  "[class*=debug-inline-value]",
  ":has(+ [class*=debug-inline-value])", // the space before an inline value, which has no class of its own
];

export interface Setup {
  /** The files of the folder that is opened, by name. */
  files: Record<string, string | Uint8Array>;
  /** Settings, which those of the folder override. */
  settings?: object;
  /** Opens the folder in Restricted Mode. */
  untrusted?: boolean;
  /** Gives the window the size of a small laptop's. */
  laptop?: boolean;
}

/** The text of one of the project's examples. */
export function example(name: string): string {
  return fs.readFileSync(path.join(root, "examples", name), "utf8");
}

/** Waits until a check stops throwing. */
export async function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(50);
    }
  }
}

/** The window of this process, which the files that build.mjs has bundled together use in turn. */
let shared: VSCode | undefined;

function startWindow(setup: Setup): VSCode {
  const code = new VSCode(setup);
  before(() => code.start());
  after(() => code.stop());
  // The server has a process group of its own, which Ctrl-C does not reach.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void code.stop().finally(() => process.exit(1)));
  return code;
}

/**
 * Gives the tests of a file a VS Code, and returns the function that declares them. They run in
 * order. One that fails leaves a picture in build/screenshots.
 */
export function inVSCode(setup: Setup): (name: string, body: (code: VSCode) => Promise<void>) => void {
  const code = (shared ??= startWindow(setup));
  return (name, body) => {
    test(name, async () => {
      try {
        await code.changeTo(setup);
        await body(code);
      } catch (error) {
        await code.screenshot(`failed-${name.replace(/\W+/g, "-")}`);
        throw error;
      }
    });
  };
}

function viewportOf({ laptop }: Setup): { width: number; height: number } {
  return laptop ? { width: 1366, height: 728 } : { width: 1200, height: 760 };
}

export class VSCode {
  page!: Page;
  private readonly home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "ipe-")));
  /** The open folder. Its name has a space and an accent, as a student's would. */
  readonly folder = path.join(this.home, "mis prácticas");
  private server: ChildProcess | undefined;
  private browser: Browser | undefined;
  private input: CDPSession | undefined;

  constructor(private setup: Setup) {}

  async start(): Promise<void> {
    this.write("../data/User/settings.json", JSON.stringify(quietSettings));
    this.writeSetup();
    const address = await this.serve();
    this.browser = await chromium.launch({
      handleSIGINT: false,
      handleSIGTERM: false,
      executablePath: execFileSync("sh", ["-c", "command -v chromium-headless-shell"], { encoding: "utf8" }).trim(),
      args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    this.page = await this.browser.newPage({ viewport: viewportOf(this.setup), locale: "en-US" });
    this.page.setDefaultTimeout(patience);
    await this.page.goto(`${address}?folder=${encodeURIComponent(this.folder)}`);
    await this.page.locator(".explorer-folders-view .monaco-list-row").first().waitFor();
  }

  /** Clears away what another file's tests have left, which is much quicker than starting a window. */
  async changeTo(setup: Setup): Promise<void> {
    if (setup === this.setup) return;
    assert.equal(setup.untrusted, this.setup.untrusted, "trust is chosen when a window starts");
    this.setup = setup;
    await this.page.mouse.move(0, 0);
    await this.command("Clear All Notifications");
    await this.command("Remove All Breakpoints");
    await this.command("Terminal: Kill All Terminals");
    await this.closeEditors();
    if (await this.page.locator(".part.panel").isVisible()) await this.command("View: Toggle Panel Visibility");
    await this.page.setViewportSize(viewportOf(setup));
    for (const name of fs.readdirSync(this.folder)) fs.rmSync(path.join(this.folder, name), { recursive: true });
    const title = randomUUID();
    this.writeSetup({ "window.title": title });
    await eventually(async () => {
      assert.equal(await this.page.title(), title); // the settings have been read
    });
  }

  /** Closes every editor, and saves none. */
  private async closeEditors(): Promise<void> {
    await this.command("Close All Editors");
    const discard = this.page.locator(".monaco-dialog-box .monaco-button", { hasText: "Don't Save" });
    await eventually(async () => {
      if (await discard.isVisible()) await discard.click();
      assert.equal(await this.page.locator(".tabs-container .tab").count(), 0);
    });
  }

  private writeSetup(moreSettings: object = {}): void {
    for (const [name, content] of Object.entries(this.setup.files)) this.write(name, content);
    // code-server notices a change of the machine's settings, but not of the user's.
    this.write("../data/Machine/settings.json", JSON.stringify({ ...this.setup.settings, ...moreSettings }));
  }

  /** Starts the server, with its own copy of the installed extension. It returns the address. */
  private serve(): Promise<string> {
    this.write("../config.yaml", "auth: none\n");
    const cli = [codeServer, "--config", "config.yaml", "--user-data-dir", `${this.home}/data`, "--extensions-dir", `${this.home}/extensions`];
    const env = { PATH: process.env.PATH, HOME: this.home, TMPDIR: this.home, LANG: "C.UTF-8", EXTENSIONS_GALLERY: "{}" };
    fs.cpSync(path.join(root, "build/vscode/extensions"), `${this.home}/extensions`, { recursive: true });
    const flags = ["--bind-addr", "127.0.0.1:0", "--disable-telemetry", "--disable-update-check", "--disable-proxy"];
    if (!this.setup.untrusted) flags.push("--disable-workspace-trust");
    const server = spawn(process.execPath, [...cli, ...flags], { env, cwd: this.home, detached: true });
    this.server = server;
    let log = "";
    for (const stream of [server.stdout, server.stderr]) stream.on("data", (data: Buffer) => (log += data.toString()));
    return eventually(() => {
      const address = /listening on (http:\S+)\s/.exec(log)?.[1];
      if (address === undefined) throw new Error(`code-server did not start:\n${log}`);
      return address;
    });
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    if (this.server?.pid !== undefined && this.server.exitCode === null && this.server.signalCode === null) {
      process.kill(-this.server.pid, "SIGKILL"); // its whole group: the extension host, the terminals and the tools
      await once(this.server, "exit");
    }
    fs.rmSync(this.home, { recursive: true, force: true, maxRetries: 10 });
  }

  /** Writes a file of the open folder. One that starts with `#!` can be run. */
  write(name: string, content: string | Uint8Array): void {
    const file = path.join(this.folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content, { mode: typeof content === "string" && content.startsWith("#!") ? 0o755 : 0o644 });
  }

  /** The text of the active editor. */
  get editor(): Locator {
    return this.page.locator(".editor-group-container.active .editor-instance .view-lines").first();
  }

  get terminal(): Locator {
    return this.page.locator(".terminal-wrapper.active .xterm-rows");
  }

  /** Opens a file of the folder, and gives it the focus. */
  async open(name: string): Promise<void> {
    await this.pick("", name, new RegExp(`^${name.replace(/[^\w\s]/g, "[$&]")}`));
    await this.page.locator(`.editor-group-container.active .monaco-editor.focused[data-uri$="/${encodeURIComponent(name)}"]`).waitFor();
  }

  /** Runs a command by its title in the palette. */
  command(title: string): Promise<void> {
    return this.pick(">", title, title);
  }

  /** Puts the cursor of the active editor on a line and a column, from 1. */
  async goTo(line: number, column = 1): Promise<void> {
    await this.pick(":", `${line}:${column}`, `line ${line}`);
    await this.shows("#status\\.editor\\.selection", `Ln ${line}, Col ${column}`);
  }

  private async pick(prefix: string, query: string, label: string | RegExp): Promise<void> {
    const box = this.page.locator(".quick-input-widget");
    const row = box.locator(".monaco-list-row", { hasText: label }).first();
    // The list is made when the box opens, so it is opened again until the entry exists.
    await eventually(async () => {
      if (await box.isVisible()) await this.press("Escape");
      await this.press("F1");
      await box.locator("input[type=text]").fill(prefix + query, { timeout: 5000 });
      await row.waitFor({ timeout: 5000 });
    });
    // A click would leave the mouse over the editor, where it opens and closes hovers.
    if (await row.evaluate((element) => element.classList.contains("focused"))) await this.press("Enter");
    else await row.click();
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  type(text: string): Promise<void> {
    return this.page.keyboard.type(text);
  }

  /**
   * Types up to the start of a word, and waits for the list to open by itself with an entry. VS Code drops a list
   * whose answer comes late, as it may on a loaded machine, so the last letter is then typed again.
   */
  async typeUntilOffered(text: string, entry: string): Promise<void> {
    const row = this.page.locator(".suggest-widget .monaco-list-row").filter({ hasText: entry, visible: true }).first();
    await this.type(text);
    await eventually(async () => {
      try {
        await row.waitFor({ timeout: 5000 });
      } catch (error) {
        await this.press("Backspace");
        await this.type(text.slice(-1));
        throw error;
      }
    });
  }

  /** Types key by key, but without waiting for the page to take each one. */
  async typeAhead(text: string): Promise<void> {
    this.input ??= await this.page.context().newCDPSession(this.page);
    const input = this.input;
    await Promise.all(Array.from(text, (key) => input.send("Input.dispatchKeyEvent", { type: "char", text: key })));
  }

  /** Types a letter with a dead key, whose accent is shown until the letter replaces it. */
  async typeAccented(accent: string, letter: string): Promise<void> {
    this.input ??= await this.page.context().newCDPSession(this.page);
    for (const text of [accent, letter]) {
      await this.input.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
    }
    await this.input.send("Input.insertText", { text: letter });
  }

  /** Waits until an element with some text is in view, and returns it. */
  async shows(where: string | Locator, text: string | RegExp): Promise<Locator> {
    const found = (typeof where === "string" ? this.page.locator(where) : where).filter({ hasText: text, visible: true }).first();
    await found.waitFor();
    return found;
  }

  /** The lines in view in the active editor, without inlay hints or inline values. */
  lines(): Promise<string[]> {
    return this.editor.evaluate(
      (view, text) =>
        [...view.querySelectorAll<HTMLElement>(".view-line")]
          .sort((a, b) => a.offsetTop - b.offsetTop)
          .map((line) =>
            [...line.querySelectorAll(text)]
              .map((span) => span.textContent)
              .join("")
              .replaceAll("\u00a0", " "),
          ),
      `span > span:not(${decorations.join()})`,
    );
  }

  /** Waits until the active editor has these lines, from a line's number on. */
  reads(from: number, ...lines: string[]): Promise<void> {
    return eventually(async () => {
      assert.deepEqual((await this.lines()).slice(from - 1, from - 1 + lines.length), lines);
    });
  }

  /** Waits until the program asks for input, which gives the terminal the focus, and answers. */
  async answer(prompt: string, text: string): Promise<void> {
    await this.shows(this.terminal, prompt);
    await this.page.locator(".terminal-wrapper.active .xterm.focus").waitFor();
    await this.type(`${text}\n`);
  }

  /** Waits until the debugger is stopped at a line. */
  async stoppedAt(line: number): Promise<void> {
    await this.shows('.debug-call-stack .monaco-list-row[data-index="0"] .line-number', new RegExp(`^${line}:`));
  }

  /**
   * Clicks what takes the focus from a view to the code. VS Code learns late that a view has the focus, and news that
   * came after the click had been answered would make the view the active editor again. So the view is focused first.
   */
  async clickInView(target: Locator): Promise<void> {
    await target.evaluate(() => {
      window.focus();
    });
    await this.shows(".editor-group-container.active .tab.active", /Diagrama|Prueba de escritorio/);
    await target.click();
  }

  /** Presses a button of the debugger's toolbar, such as "Step Back". */
  debugButton(label: string): Promise<void> {
    return this.page.locator(`.debug-toolbar .action-item:not(.disabled) a[aria-label^="${label}"]`).click();
  }

  /** Waits until nothing is being debugged. */
  finished(): Promise<void> {
    return this.page.locator(".debug-toolbar").waitFor({ state: "hidden" });
  }

  /** Saves a picture of the window in build/screenshots. */
  async screenshot(name: string): Promise<void> {
    await this.page.mouse.move(0, 0);
    await this.page.screenshot({ path: path.join(screenshots, `${name}.png`) });
  }
}
