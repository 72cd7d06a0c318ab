import { commands, type ExtensionContext, window, workspace } from "vscode";
import { runFile } from "./run";
import { restartServer, stopServer } from "./server";
import { SETTING } from "./setting";

export function activate(context: ExtensionContext): void {
  const log = window.createOutputChannel("Petit", { log: true });
  context.subscriptions.push(
    log,
    commands.registerCommand("petit.run", runFile),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration(SETTING) && restartServer(log)),
  );
  void restartServer(log);
}

export const deactivate = stopServer;
