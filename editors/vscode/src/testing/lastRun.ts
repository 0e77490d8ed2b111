import type * as vscode from "vscode";

/** The adapter's event ipe/transcript. Only a complete run has texts. */
export interface Transcript {
  program: string;
  outcome: "complete" | "failed" | "stopped" | "altered" | "tooLong";
  input: string;
  output: string;
  seed: string;
}

/** One session of the adapter, with or without debugging. */
export class Run {
  /** What it read and wrote, once it has ended. A program that could not start has none. */
  transcript: Transcript | undefined;
  isOver = false;
  readonly over: Promise<void>;
  private resolve!: () => void;

  constructor(readonly session: vscode.DebugSession) {
    this.over = new Promise((resolve) => (this.resolve = resolve));
  }

  readonly end = (): void => {
    this.isOver = true;
    this.resolve();
  };
}

/** Remembers the last run that was started. */
export class LastRun implements vscode.DebugAdapterTrackerFactory {
  run: Run | undefined;

  createDebugAdapterTracker(session: vscode.DebugSession): vscode.DebugAdapterTracker {
    const run = new Run(session);
    this.run = run;
    return {
      onDidSendMessage: ({ event, body }: { event?: string; body?: unknown }) => {
        if (event === "ipe/transcript") run.transcript = body as Transcript;
      },
      onWillStopSession: run.end,
      onExit: run.end,
      onError: run.end,
    };
  }
}
