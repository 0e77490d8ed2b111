// As much of the Debug Adapter Protocol, and of the adapter's own events, as the extension listens to.

export interface Message {
  type: "request" | "response" | "event";
  command?: string;
  event?: string;
  success?: boolean;
  body?: {
    shellProcessId?: number;
    /** Where the program reads, in ipe/input, ipe/beforeRead and ipe/console. */
    console?: string;
    note?: string;
    reason?: string;
    stackFrames?: { id: number; line: number; column: number }[];
    error?: { showUser?: boolean };
    category?: string;
    output?: string;
    data?: { cannotRestart?: boolean };
  };
}

const motions = ["continue", "reverseContinue", "next", "stepIn", "stepOut", "stepBack", "goto", "restart"];

/** Whether a message of the adapter says that the program is no longer where it was. */
export function hasMoved({ type, command = "", event, success }: Message): boolean {
  return type === "response" ? success === true && motions.includes(command) : event === "continued" || event === "terminated";
}
