// What the extension and the pages of its two views tell each other.

/** All that the flowchart's page shows. */
export interface ChartState {
  /** Names the program, so that the page keeps its zoom and its place while that is the same. */
  uri: string;
  svg: string;
  /** Why the picture is old or missing. */
  notice: string;
  /** The step that the debugger is stopped at. */
  current: number | undefined;
  labels: Record<"out" | "in" | "actual" | "fit" | "save", string>;
}

export interface TraceRow {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  cells: string[];
  changed?: number[];
  /** How many levels of calls its statement is set in by. */
  indent?: number;
  lists?: ListChange[];
}

/** A list that has changed in part. Of its pieces, the second, the fourth and so on are the new elements. */
export interface ListChange {
  cell: number;
  pieces: string[];
  /** The same with nothing but those elements, for when there is no room. */
  brief: string[];
}

export interface TraceColumn {
  title: string;
  kind: string;
  /** The subprogram that a variable is in. The title is then "owner.name". */
  owner?: string;
}

export interface Trace {
  source: { name: string; path: string };
  columns: TraceColumn[];
  rows: TraceRow[];
  error?: TraceRow;
  partial: boolean;
}

/** The answer to ipe/trace, and the body of the event. */
export interface TraceAnswer extends Trace {
  files: Record<"csv" | "markdown" | "html", string>;
}

/** All that the trace table's page shows. */
export interface TraceState {
  trace: Trace | undefined;
  /** The program has changed since it took these steps. */
  isOld: boolean;
  notice: string;
  labels: Record<"save", string>;
}

/** What a page asks for. The index is that of a step of the chart, or of a row of the table. */
export type Request = { type: "ready" } | { type: "save" } | { type: "reveal"; index: number };
