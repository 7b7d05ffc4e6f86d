/** Debian's sshd on a loopback port, with keys and configuration that last as long as it does. */
import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { folderWith, PROGRAM } from './program.js';

function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

export async function startSshd() {
  const { path, remove } = folderWith();
  const file = (name) => join(path, name);
  for (const key of ['host', 'user']) {
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', file(key)]);
  }
  const port = await freePort();
  const settings = [
    `ListenAddress 127.0.0.1:${port}`,
    `HostKey ${file('host')}`,
    `AuthorizedKeysFile ${file('user.pub')}`,
    'PidFile none',
    'StrictModes no',
    'UsePAM no',
    'PasswordAuthentication no',
    'KbdInteractiveAuthentication no',
    'PermitUserRC no',
    'DisableForwarding yes',
    'MaxStartups 100',
    `SetEnv HOME=${path}`,
  ];
  writeFileSync(file('config'), `${settings.join('\n')}\n`);
  writeFileSync(file('known'), `[127.0.0.1]:${port} ${readFileSync(file('host.pub'), 'utf8')}`);
  // Run as root, sshd needs the empty folder that its service would make.
  if (process.getuid() === 0) mkdirSync('/run/sshd', { recursive: true, mode: 0o755 });

  const server = spawn('/usr/sbin/sshd', ['-D', '-e', '-f', file('config')], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  await new Promise((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (data) => (log += data).includes('Server listening') && resolve());
    server.on('error', reject).on('exit', () => reject(new Error(`sshd ended: ${log}`)));
  });

  let seats = 0;
  return {
    /** The arguments for `ssh` that run the program, and a way to learn its process id. */
    seat(words) {
      const pidFile = file(`pid${seats++}`);
      const options = [
        'IdentitiesOnly=yes',
        'BatchMode=yes',
        'LogLevel=ERROR',
        `UserKnownHostsFile=${file('known')}`,
      ];
      const command = `echo $$ > ${pidFile}; exec '${process.execPath}' '${PROGRAM}' ${words}`;
      const connection = [
        '-F',
        'none',
        '-i',
        file('user'),
        '-p',
        String(port),
        `${userInfo().username}@127.0.0.1`,
      ];
      return {
        args: ['-tt', ...options.flatMap((option) => ['-o', option]), ...connection, command],
        pid: () => Number(readFileSync(pidFile, 'utf8')),
      };
    },
    stop() {
      server.kill();
      remove();
    },
  };
}

/** A process that has ended, and waits only to be reaped, is not running. */
export function isRunning(pid) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
