import type { State, Update } from '../debugger/state.js';

/** What the screen and the plain dialogue need from the command that starts them. */
export interface Host {
  /** Starts to report each save of the file. */
  watch(apply: (update: Update) => void): void;
  /** Runs the editor, and then reads the file again. */
  edit(line: number): Promise<Update>;
  /** What to print on quitting. */
  farewell(state: State): string;
}
