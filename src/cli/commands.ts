/** One line for each command, in the order of the help. The first is the default. */
import { checkCommand } from './check/index.js';
import { combineCommand } from './combine/index.js';
import type { Command } from './command.js';
import { convertCommand } from './convert/index.js';
import { debuggerCommand } from './debug/index.js';
import { equivCommand } from './equiv/index.js';
import { examplesCommand } from './examples/index.js';
import { newCommand } from './new/index.js';
import { traceCommand } from './trace/index.js';

export const COMMANDS: readonly Command[] = [
  debuggerCommand,
  traceCommand,
  convertCommand,
  combineCommand,
  equivCommand,
  checkCommand,
  newCommand,
  examplesCommand,
];
