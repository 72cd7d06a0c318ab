package petit.cli;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, if that is a terminal. */
final class Progress implements AutoCloseable {
  /** Goes back to the start of the line, and erases it. */
  static final String CLEAR_LINE = "\r\u001B[K";

  private static final int WIDTH = 72;

  private final Console console;
  private final @Nullable ProgressBar bar;

  Progress(String task, int steps, Console console) {
    this.console = console;
    this.bar =
        !console.errorIsTerminal()
            ? null
            : new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(steps)
                .setStyle(ProgressBarStyle.ASCII)
                .continuousUpdate()
                .setConsumer(
                    new DelegatingProgressBarConsumer(
                        line -> console.printError(CLEAR_LINE + line), WIDTH))
                .build();
  }

  void step() {
    if (bar != null) {
      bar.step();
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      console.printError(CLEAR_LINE);
    }
  }
}
