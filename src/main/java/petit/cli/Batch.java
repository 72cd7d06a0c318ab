package petit.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import petit.compiler.source.Source;
import petit.host.DeepStack;
import petit.host.HostCompiler;
import petit.view.CompileResult;
import petit.view.OutputKind;

/** Compiles files on all cores, and reports on them in the order in which they were named. */
final class Batch implements Callable<Integer> {
  private final List<String> inputs;
  private final List<String> outputs;
  private final OutputKind kind;
  private final CodeOptions options;
  private final Reporter reporter;
  private final Console console;

  private final AtomicInteger nextToCompile = new AtomicInteger();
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
    List<Future<Integer>> others = new ArrayList<>();
    for (int i = 1; i < inputs.size() && i < Runtime.getRuntime().availableProcessors(); i++) {
      others.add(DeepStack.start(this));
    }
    int status = call();
    for (Future<Integer> other : others) {
      status = Math.max(status, DeepStack.await(other));
    }
    return status;
  }

  /** Compiles the files that no other thread has taken yet. Returns their highest exit status. */
  @Override
  public Integer call() {
    int status = ExitStatus.OK;
    for (int i = nextToCompile.getAndIncrement();
        i < inputs.size();
        i = nextToCompile.getAndIncrement()) {
      status = Math.max(status, compile(i));
    }
    return status;
  }

  private int compile(int index) {
    String report = "";
    try {
      Source source = Inputs.read(inputs.get(index), console);
      CompileResult result =
          HostCompiler.compile(source, kind, options.passes(), options.emit(), reporter.warnings());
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
