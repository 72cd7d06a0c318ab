package petit.driver;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import petit.compiler.source.Source;
import petit.files.Destination;
import petit.files.Inputs;
import petit.files.OverwriteGuard;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.host.Parallel;

/** Compiles files on all cores, and reports on them in the order in which they were named. */
public final class Batch {
  private final FileOptions files;
  private final CompileOptions options;
  private final MessageOptions messages;
  private final Console console;
  private final Map<Integer, String> waitingReports = new HashMap<>();
  private int nextToReport;

  public Batch(
      FileOptions files, CompileOptions options, MessageOptions messages, Console console) {
    this.files = files;
    this.options = options;
    this.messages = messages;
    this.console = console;
  }

  /** Returns the highest exit status of any file. */
  public int run() {
    OverwriteGuard.refuse(files.inputs(), files.outputs());
    if (files.folder() != null) {
      Destination.makeFolder(files.folder());
    }
    List<Integer> indexes = IntStream.range(0, files.inputs().size()).boxed().toList();
    try {
      return Collections.max(
          Parallel.map(Runtime.getRuntime().availableProcessors(), indexes, this::compile));
    } catch (IOException e) {
      throw Failure.of("cannot compile", e);
    }
  }

  private int compile(int index) {
    String input = files.inputs().get(index);
    String report = "";
    try {
      Source source = Inputs.read(input, console);
      CompileResult result =
          files.checkOnly()
              ? Driver.check(source, options.warnings())
              : Driver.compile(source, options);
      report = messages.render(result.diagnostics(), source);
      if (result.exists()) {
        new Destination(files.outputs().get(index), console).write(result.writer()::accept);
      }
      return result.failed() ? ExitStatus.ERRORS : ExitStatus.OK;
    } catch (Failure failure) {
      report += failure.report();
      return failure.status();
    } catch (StackOverflowError e) {
      report += Failure.stackOverflow(input, e).report();
      return ExitStatus.ERRORS;
    } finally {
      printInOrder(index, report);
    }
  }

  private synchronized void printInOrder(int index, String report) {
    waitingReports.put(index, report);
    while (waitingReports.containsKey(nextToReport)) {
      console.printError(requireNonNull(waitingReports.remove(nextToReport++)));
    }
  }
}
