package petit.cli;

import petit.host.Console;
import petit.host.Failure;
import petit.options.Arguments;

/**
 * One of petitc's commands. They use picocli's programmatic API, because reading annotations would
 * take longer than compiling a small file.
 */
interface Command {
  /** Adds the command's options, parameters and help. */
  void describe(Usage usage);

  /**
   * Runs the command, and returns the exit status.
   *
   * @throws Failure if the command cannot continue
   */
  int execute(Arguments arguments, Console console);
}
