// The command "Petit: Run File".
import { homedir } from "node:os";
import { basename, dirname } from "node:path";
import { ProcessExecution, Task, TaskScope, tasks, type Uri, window, workspace } from "vscode";
import { withPetitc } from "./setting";

/** The run button passes its editor's file; the palette passes nothing. */
export async function runFile(uri: Uri | undefined = window.activeTextEditor?.document.uri): Promise<void> {
  // An untitled file gets its name here, unless the user cancels.
  const saved = uri && (await workspace.save(uri));
  if (!saved) return;
  if (saved.scheme !== "file") return refuse("it is not on a disk");
  const file = saved.fsPath;
  // A task expands variables even in a process's arguments, and has no way to escape them.
  if (/\$\{.*\}/s.test(file)) return refuse("VS Code would take the $ and braces in its path for a variable");

  await withPetitc(async ({ command, args }) => {
    // With no folder open, VS Code lets a task start only in the home folder.
    const cwd = workspace.workspaceFolders?.length ? dirname(file) : homedir();
    const execution = new ProcessExecution(command, [...args, "run", file], { cwd });
    const task = new Task({ type: "process", file }, TaskScope.Workspace, basename(file), "Petit", execution, []);
    task.presentationOptions = { focus: true, clear: true };
    await tasks.executeTask(task);
  });
}

function refuse(reason: string): void {
  void window.showErrorMessage(`Cannot run this file: ${reason}.`);
}
