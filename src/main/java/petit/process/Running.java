package petit.process;

import java.io.IOException;
import java.util.concurrent.TimeUnit;

/** A command that has started. */
interface Running {
  /** The command is this process, or one of its descendants. */
  Process process();

  /** Waits at most that long, and returns whether the command has exited. */
  boolean waitFor(int milliseconds) throws InterruptedException;

  /** Ends the command and whatever it has left running, and returns its exit status. */
  int end() throws IOException;

  /** A command that is a process of its own. */
  record OwnProcess(Workspace workspace, Process process) implements Running {
    @Override
    public boolean waitFor(int milliseconds) throws InterruptedException {
      return process.waitFor(milliseconds, TimeUnit.MILLISECONDS);
    }

    @Override
    public int end() throws IOException {
      workspace.end(process);
      return process.exitValue();
    }
  }
}
