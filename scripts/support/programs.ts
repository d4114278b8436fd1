import { spawn, type SpawnOptions } from 'node:child_process';
import { findOnPath } from './paths';

/** A fault that the user can mend, shown without a stack. */
export class SetupError extends Error {}

/** Resolves to the program's standard output. A failure carries all that it printed. */
export function runProgram(
  program: string,
  args: readonly string[],
  options: SpawnOptions = {},
): Promise<string> {
  const settings: SpawnOptions = { stdio: ['ignore', 'pipe', 'pipe'], ...options };
  // Windows runs batch files, such as npm.cmd and code.cmd, only through its shell.
  const child = program.endsWith('.cmd')
    ? spawn([program, ...args].map((word) => `"${word}"`).join(' '), { ...settings, shell: true })
    : spawn(program, args, settings);
  let output = '';
  let errors = '';
  child.stdout?.setEncoding('utf8').on('data', (text: string) => (output += text));
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (errors += text));
  return new Promise((resolve, reject) => {
    const fail = (cause: string): void =>
      reject(new SetupError(`${output}${errors}${program} ${args.join(' ')} failed (${cause}).`));
    child.on('error', (error) => fail(error.message));
    child.on('close', (status, signal) =>
      status === 0 ? resolve(output) : fail(signal ?? `exit status ${status}`),
    );
  });
}

export function npm(args: readonly string[], options: SpawnOptions = {}): Promise<string> {
  // An npm that runs us passes on its own project's folder, which is not the one meant here.
  const env = { ...process.env, npm_config_local_prefix: undefined, ...options.env };
  return runProgram(findOnPath('npm') ?? 'npm', args, { ...options, env });
}

/** Runs the whole of a script. */
export function runScript(main: () => Promise<unknown>): void {
  main().catch((error: unknown) => {
    console.error(error instanceof SetupError ? error.message : error);
    process.exitCode = 1;
  });
}

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
