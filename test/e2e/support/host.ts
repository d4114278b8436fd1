import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import type * as vscode from 'vscode';
import { until } from './until';

/** Sent as source text, so it may use only its arguments, Node's globals and `require`. */
export type HostTask<Input, Value> = (api: typeof vscode, input: Input) => Value;

interface Answer {
  id: number;
  value?: unknown;
  error?: string;
}

/** The line to the probe extension, which calls in from each new extension host. */
export class Host {
  private readonly server = createServer((socket) => this.accept(socket));
  private readonly sockets: Socket[] = [];
  private readonly waiting = new Map<number, (answer: Omit<Answer, 'id'>) => void>();
  private nextId = 0;

  async listen(path: string) {
    await once(this.server.listen(path), 'listening');
  }

  /** Does something that starts an extension host, and waits until that one is up. */
  async startedBy(action: () => Promise<unknown>) {
    const before = this.sockets.length;
    await action();
    await until('the extension host to start', () => this.sockets.length > before);
  }

  evaluate<Input, Value>(task: HostTask<Input, Value>, input?: Input): Promise<Awaited<Value>> {
    const socket = this.sockets.at(-1);
    if (!socket?.writable) return Promise.reject(new Error('The extension host has ended.'));
    const id = this.nextId++;
    return new Promise((resolve, reject) => {
      const lose = () => reject(new Error('The extension host has ended.'));
      socket.once('close', lose);
      this.waiting.set(id, ({ value, error }) => {
        this.waiting.delete(id);
        socket.off('close', lose);
        if (error === undefined) resolve(value as Awaited<Value>);
        else reject(new Error(error));
      });
      socket.write(`${JSON.stringify({ id, source: task.toString(), input })}\n`);
    });
  }

  close() {
    for (const socket of this.sockets) socket.destroy();
    this.server.close();
  }

  private accept(socket: Socket) {
    this.sockets.push(socket.setMaxListeners(0));
    createInterface({ input: socket })
      .on('error', () => socket.destroy())
      .on('line', (line) => {
        const answer: Answer = JSON.parse(line);
        this.waiting.get(answer.id)?.(answer);
      });
  }
}
