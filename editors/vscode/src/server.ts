// Keeps at most one `petitc lsp` running.
import { homedir } from "node:os";
import type { LogOutputChannel } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { withPetitc } from "./setting";

const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "petit" }));

let client: LanguageClient | undefined;
/** Starts and stops take turns, since the setting may change again in the middle of one. */
let turn = Promise.resolve();

export function restartServer(outputChannel: LogOutputChannel): Promise<void> {
  turn = stopServer().then(() =>
    withPetitc(({ command, args }) => {
      const server = { command, args: [...args, "lsp"], options: { cwd: homedir() } };
      client = new LanguageClient("petit", "Petit", server, { documentSelector, outputChannel });
      return client.start();
    }),
  );
  return turn;
}

export function stopServer(): Promise<void> {
  turn = turn.then(async () => {
    // This rejects if the server never started, or had to be killed. It is gone either way.
    await client?.dispose().catch(() => {});
    client = undefined;
  });
  return turn;
}
