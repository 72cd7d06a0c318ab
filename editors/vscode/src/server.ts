// Keeps at most one `petitc lsp` running.
import { homedir } from "node:os";
import type { LogOutputChannel } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { withPetitc } from "./setting";

const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "petit" }));

let client: LanguageClient | undefined;
/** Starts and stops are queued, because the setting may change again while one is running. */
let queue = Promise.resolve();

export function restartServer(outputChannel: LogOutputChannel): Promise<void> {
  queue = stopServer().then(() =>
    withPetitc(({ command, args }) => {
      const server = { command, args: [...args, "lsp"], options: { cwd: homedir() } };
      client = new LanguageClient("petit", "Petit", server, { documentSelector, outputChannel });
      return client.start();
    }),
  );
  return queue;
}

export function stopServer(): Promise<void> {
  queue = queue.then(async () => {
    // This rejects if the server never started, or had to be killed. It is gone either way.
    await client?.dispose().catch(() => {});
    client = undefined;
  });
  return queue;
}
