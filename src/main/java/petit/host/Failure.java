package petit.host;

import static java.util.Objects.requireNonNull;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import petit.compiler.diagnostic.Printable;

/** Ends a command with an exit status and, usually, an error message. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  private Failure(int status, String problem) {
    super(problem, null, false, false);
    this.status = status;
  }

  public static Failure usage(String problem) {
    return new Failure(ExitStatus.USAGE, problem);
  }

  /** A file cannot be read or written, or a tool is missing. */
  public static Failure environment(String problem) {
    return new Failure(ExitStatus.ENVIRONMENT, problem);
  }

  /** An exceeded limit that has no position in a source file. */
  public static Failure limit(String problem) {
    return new Failure(ExitStatus.ERRORS, problem + " [limit-exceeded]");
  }

  /**
   * If the launcher has limited the stack, an overflow is an exceeded limit. Otherwise it is a bug,
   * and this rethrows it.
   */
  public static Failure stackOverflow(String program, StackOverflowError error) {
    if (!DeepStack.IS_LIMITED) {
      throw error;
    }
    return limit(
        (program + " is nested too deeply for Java's stack;")
            + " raise `ulimit -v`, or move a part of the expression into a function of its own");
  }

  public static Failure outOfMemory(OutOfMemoryError error) {
    return String.valueOf(error.getMessage()).contains("native thread")
        ? environment("cannot start a thread; raise `ulimit -v` or `ulimit -u`")
        : limit("out of memory; raise Java's limit, as in PETITC_JAVA_OPTIONS=-Xmx8g");
  }

  public static Failure quiet(int status) {
    return new Failure(status, "");
  }

  /** An I/O error. The message is {@code action}, such as "cannot read a.pt", and the reason. */
  public static Failure of(String action, IOException cause) {
    if (cause instanceof InterruptedIOException) {
      return quiet(ExitStatus.INTERRUPTED);
    } else if (isClosedPipe(cause)) {
      return quiet(ExitStatus.OK); // The reader, such as `head`, needs no more output.
    } else if (cause instanceof ToolException) {
      return environment(String.valueOf(cause.getMessage()));
    }
    return environment(action + ": " + reason(cause));
  }

  /**
   * Whether the error is a broken pipe. Java gives only the system's message, in the user's
   * language, so this breaks a pipe of its own and compares the two messages.
   */
  public static boolean isClosedPipe(IOException cause) {
    try {
      Pipe pipe = Pipe.open();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        pipe.source().close();
        sink.write(ByteBuffer.allocate(1));
      }
    } catch (IOException closed) {
      return Objects.equals(closed.getMessage(), cause.getMessage());
    }
    return false;
  }

  /** The reason, without the path. Java reports the same error in several different forms. */
  private static String reason(IOException cause) {
    String text = String.valueOf(cause.getMessage());
    if (cause instanceof NoSuchFileException) {
      return "no such file or directory";
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied";
    } else if (cause instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    } else if (cause instanceof FileSystemException fault && fault.getReason() != null) {
      text = fault.getReason();
    } else if (cause instanceof FileNotFoundException && text.endsWith(")")) {
      text = text.substring(text.lastIndexOf('(') + 1, text.length() - 1);
    }
    return lowerFirst(text);
  }

  /** The system starts its messages with a capital, but they go inside our sentences. */
  public static String lowerFirst(String text) {
    return text.isEmpty() ? text : Character.toLowerCase(text.charAt(0)) + text.substring(1);
  }

  public int status() {
    return status;
  }

  /** What to print on standard error. */
  public String report() {
    String problem = requireNonNull(getMessage());
    return problem.isEmpty() ? "" : "petitc: error: " + Printable.lines(problem);
  }
}
