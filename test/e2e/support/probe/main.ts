import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import * as vscode from 'vscode';

export function activate() {
  const socket = connect(process.env.GALS_PROBE_SOCKET ?? '');
  socket.on('error', () => socket.destroy());
  createInterface({ input: socket }).on('line', async (line) => {
    const { id, source, input } = JSON.parse(line);
    try {
      // tsx wraps the functions that it compiles in calls to __name.
      const task = new Function('require', '__name', `return ${source}`)(
        require,
        (f: unknown) => f,
      );
      socket.write(`${JSON.stringify({ id, value: await task(vscode, input) })}\n`);
    } catch (error) {
      socket.write(`${JSON.stringify({ id, error: (error as Error)?.stack ?? String(error) })}\n`);
    }
  });
}
