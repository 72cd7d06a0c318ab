package petit.cli;

import java.io.IOException;
import petit.editor.server.Connection;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code petitc lsp}: the language server. */
final class ServerCommand implements Command {
  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .description(
            "Serve an editor, with the Language Server Protocol on standard input and output.");
    spec.addOption(Options.flag("Changes nothing; some editors pass it.", "--stdio").build());
    spec.addOption(Options.value("--clientProcessId", "ID", "The same.").hidden(true).build());
  }

  @Override
  public int execute(ParseResult arguments, Console console) {
    if (console.inputIsTerminal()) {
      console.warn("this command is for an editor to start; end it with Ctrl-D");
    }
    try {
      // The protocol asks for status 1 if the editor did not shut the server down.
      return Connection.serve(console.in(), console.out()) ? ExitStatus.OK : ExitStatus.ERRORS;
    } catch (IOException e) {
      throw Failure.of("cannot talk to the editor", e);
    }
  }
}
