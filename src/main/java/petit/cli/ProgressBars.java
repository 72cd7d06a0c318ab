package petit.cli;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import petit.host.Console;

/** A class of its own, so that only a command that shows a bar loads the library. */
final class ProgressBars {
  private static final int WIDTH = 72;

  private ProgressBars() {}

  static ProgressBar start(String task, int steps, Console console) {
    return new ProgressBarBuilder()
        .setTaskName(task)
        .setInitialMax(steps)
        .setStyle(ProgressBarStyle.ASCII)
        .continuousUpdate()
        .setConsumer(new DelegatingProgressBarConsumer(console::showProgress, WIDTH))
        .build();
  }
}
