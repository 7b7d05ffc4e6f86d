#!/usr/bin/env node
import { LimitError, UserError } from '../automaton/errors.js';
import { codeOf, fileError } from '../io/files.js';
import { complain, internalError } from '../io/messages.js';
import { setAscii } from '../text/display.js';
import { EXIT } from './call.js';
import { parse } from './parse.js';

/** An unset locale says nothing, and is common over SSH, so it keeps Unicode. */
function localeIsNotUtf8(): boolean {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const locale = LC_ALL || LC_CTYPE || LANG;
  return Boolean(locale) && !/utf-?8/i.test(locale ?? '');
}

function fail(error: unknown): void {
  complain(error instanceof UserError ? error.diagnostics : [internalError(error)]);
  process.exitCode = error instanceof LimitError ? EXIT.limit : EXIT.input;
}

async function main(args: string[]): Promise<void> {
  setAscii(localeIsNotUtf8() || args.includes('--ascii'));
  const parsed = await parse(args);
  if (!parsed) return;
  const ascii = parsed.call.text('ascii');
  setAscii(ascii === undefined ? localeIsNotUtf8() : ascii === 'true');
  await (await parsed.command.load()).run(parsed.call);
}

process.stdout.on('error', (error) => {
  // The reader has gone, as after `| head`, and that is nobody's fault.
  if (!['EPIPE', 'EIO'].includes(codeOf(error))) fail(fileError(error, '<stdout>', 'written'));
  process.exit();
});
process.on('uncaughtException', (error) => {
  // The debugger restores the terminal on exit, and the message must come after that.
  if (codeOf(error) !== 'EPIPE') process.once('exit', () => fail(error));
  process.exit();
});
main(process.argv.slice(2)).catch(fail);
