package petit.cli;

import petit.editor.server.Connection;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.options.Arguments;
import petit.options.Option;

/** {@code petitc lsp}: the language server. */
final class ServerCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.description(
        "Serve an editor, with the Language Server Protocol on standard input and output.");
    usage.option(Option.STDIO, "Changes nothing; some editors pass it.");
    usage.hiddenOption(Option.CLIENT_PROCESS_ID); // Also ignored.
  }

  @Override
  public int execute(Arguments arguments, Console console) {
    if (console.inputIsTerminal()) {
      console.warn("this command is for an editor to start; end it with Ctrl-D");
    }
    // The protocol asks for status 1 if the editor did not shut the server down.
    return Connection.serve(console.in(), console.out()) ? ExitStatus.OK : ExitStatus.ERRORS;
  }
}
