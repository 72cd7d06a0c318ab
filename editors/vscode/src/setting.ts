// The setting that says where petitc is. If petitc does not start, the user is offered a link to it.
import { commands, window, workspace } from "vscode";
import { findLauncher, type Launcher } from "./launcher";

export const SETTING = "petit.path";

export async function withPetitc(action: (petitc: Launcher) => Promise<void>): Promise<void> {
  try {
    await action(await findLauncher(workspace.getConfiguration().get<string>(SETTING) || "petitc"));
  } catch (error) {
    const reason = error instanceof Error ? error.message : error;
    // Not awaited: the message may stay open for ever.
    void window
      .showErrorMessage(`Cannot start petitc: ${reason}. The setting ${SETTING} says where it is.`, "Open Setting")
      .then((chosen) => chosen && commands.executeCommand("workbench.action.openSettings", SETTING));
  }
}
