package petit.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import petit.compiler.diagnostic.Printable;

/**
 * The standard streams and the environment variables. Tests supply their own.
 *
 * @param terminals the numbers of the standard streams that are terminals, such as "02"
 */
public record Console(
    InputStream in,
    OutputStream out,
    OutputStream err,
    String terminals,
    Map<String, String> environment) {

  /** Java cannot ask whether one stream is a terminal, so the launcher tells it. */
  @SuppressWarnings("SystemConsoleNull") // Up to Java 21 and from 25 on, null means no terminal.
  public static Console system() {
    String property = System.getProperty("petitc.terminals");
    return new Console(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        property != null ? property : System.console() != null ? "01" : "",
        Platform.CURRENT.variables(System.getenv()));
  }

  public boolean inputIsTerminal() {
    return terminals.contains("0");
  }

  public boolean outputIsTerminal() {
    return terminals.contains("1");
  }

  public boolean errorIsTerminal() {
    return terminals.contains("2");
  }

  /** Whether the user's settings allow colours on a terminal. */
  public boolean allowsColor() {
    return environment.getOrDefault("NO_COLOR", "").isEmpty()
        && !"dumb".equals(environment.get("TERM"));
  }

  public void print(String text) {
    try {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw Failure.of("cannot write to standard output", e);
    }
  }

  /** Prints, and ignores a closed pipe, so that {@code | head} does not change the exit status. */
  public void printUnlessClosed(String text) {
    try {
      print(text);
    } catch (Failure failure) {
      if (failure.status() != ExitStatus.OK) {
        throw failure;
      }
    }
  }

  public void warn(String lines) {
    printError("petitc: warning: " + Printable.lines(lines));
  }

  /** For a fact that may help, when nothing is wrong. */
  public void note(String lines) {
    showProgress("");
    printError("petitc: note: " + Printable.lines(lines));
  }

  /** Replaces the current line of standard error, if that is a terminal. */
  public void showProgress(String line) {
    if (errorIsTerminal()) {
      printError("\r\u001B[K" + line);
    }
  }

  public void printError(String text) {
    try {
      err.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      // This error cannot be reported anywhere. The exit status is still right.
    }
  }
}
