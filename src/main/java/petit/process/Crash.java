package petit.process;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.host.Platform;

/** The signals that mean a crash. */
enum Crash {
  SIGILL(4, "Illegal instruction"),
  SIGTRAP(5, "Trace/breakpoint trap"),
  SIGABRT(6, "Aborted"),
  SIGBUS(Platform.CURRENT.numberOfSigbus(), "Bus error"),
  SIGFPE(8, "Floating point exception"),
  SIGKILL(9, "Killed"),
  SIGSEGV(11, "Segmentation fault");

  /** The exit status that a shell gives for it. */
  final int status;

  /** The line that a shell prints for it. */
  final String notice;

  Crash(int number, String notice) {
    this.status = 128 + number;
    this.notice = notice;
  }

  static @Nullable Crash withStatus(int status) {
    return Stream.of(values()).filter(it -> it.status == status).findAny().orElse(null);
  }
}
