package petit.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import petit.compiler.source.Source;
import petit.driver.CompileResult;
import petit.driver.Driver;
import petit.driver.OutputKind;
import petit.files.Destination;
import petit.files.Inputs;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.host.Parallel;

/** Compiles files on all cores, and reports on them in the order in which they were named. */
final class Batch {
  private final List<String> inputs;
  private final List<String> outputs;
  private final OutputKind kind;
  private final CodeOptions options;
  private final Reporter reporter;
  private final Console console;

  private final Map<Integer, String> waitingReports = new HashMap<>();
  private int nextToReport;

  /** {@code outputs} has a name for each input, or is empty if nothing is to be written. */
  Batch(
      List<String> inputs,
      List<String> outputs,
      OutputKind kind,
      CodeOptions options,
      Reporter reporter,
      Console console) {
    this.inputs = inputs;
    this.outputs = outputs;
    this.kind = kind;
    this.options = options;
    this.reporter = reporter;
    this.console = console;
  }

  /** Returns the highest exit status of any file. */
  int run() {
    List<Integer> files = IntStream.range(0, inputs.size()).boxed().toList();
    try {
      return Collections.max(
          Parallel.map(Runtime.getRuntime().availableProcessors(), files, this::compile));
    } catch (IOException e) {
      throw Failure.of("cannot compile", e);
    }
  }

  private int compile(int index) {
    String report = "";
    try {
      Source source = Inputs.read(inputs.get(index), console);
      CompileResult result =
          outputs.isEmpty()
              ? Driver.check(source, reporter.warnings())
              : Driver.compile(source, kind, options.passes(), options.emit(), reporter.warnings());
      report = reporter.render(result.diagnostics(), source);
      if (!outputs.isEmpty() && result.exists()) {
        new Destination(outputs.get(index), console).write(result::writeTo);
      }
      return result.failed() ? ExitStatus.ERRORS : ExitStatus.OK;
    } catch (Failure failure) {
      report += failure.report();
      return failure.status();
    } catch (StackOverflowError e) {
      report += Failure.stackOverflow(inputs.get(index), e).report();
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
