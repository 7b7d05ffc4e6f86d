import { spawn } from 'node:child_process';
import { resolve } from 'node:path';

/** How each editor is told the line. Most take `+N`. */
function argumentsFor(editor: string, file: string, line: number): string[] {
  if (line < 1) return [file];
  if (/\b(code|codium|code-insiders|cursor)\b/.test(editor)) return ['--goto', `${file}:${line}`];
  return /\b(subl|zed|hx)\b/.test(editor) ? [`${file}:${line}`] : [`+${line}`, file];
}

/** Runs `$VISUAL` or `$EDITOR` on the terminal. Resolves to what went wrong, if anything did. */
export function edit(path: string, line: number): Promise<string | undefined> {
  const chosen = process.env.VISUAL || process.env.EDITOR;
  const editor = chosen || '"$(command -v nano || command -v vi)"';
  // The variable is a shell command, as git has it; the file's name goes as an argument, never as code.
  const words = ['-c', `${editor} "$@"`, 'sh', ...argumentsFor(editor, resolve(path), line)];
  const child = spawn('/bin/sh', words, { stdio: 'inherit' });
  const stop = (): unknown => child.kill('SIGHUP');
  process.once('exit', stop);
  return new Promise<string | undefined>((done) => {
    child.on('error', (error) => done(`The editor could not be started: ${error.message}.`));
    child.on('exit', (code) => {
      const name = chosen ? `The editor "${chosen}"` : 'An editor';
      if (code === 127 || code === 126) done(`${name} was not found. Set EDITOR to one.`);
      else done(code ? `${name} ended with status ${code}.` : undefined);
    });
  }).finally(() => process.off('exit', stop));
}
