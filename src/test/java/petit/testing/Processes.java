package petit.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import petit.process.ChildProcesses;

/** Runs other programs for the tests. */
public final class Processes {
  /** Only a guard against a hang; no test measures time. */
  private static final int TIMEOUT_MINUTES = 10;

  private Processes() {}

  public static ProcessBuilder command(Object... words) {
    return new ProcessBuilder(Stream.of(words).map(String::valueOf).toArray(String[]::new));
  }

  /** Runs a command that must succeed and print nothing, such as a compiler. */
  public static void check(Object... words) throws Exception {
    assertThat(run("", words)).isEqualTo(Outcome.success(""));
  }

  public static Outcome run(String input, Object... words) throws Exception {
    return run(input, command(words));
  }

  public static Outcome run(String input, ProcessBuilder builder) throws Exception {
    Path in = Files.writeString(Files.createTempFile("test", ".in"), input);
    Path out = Files.createTempFile("test", ".out");
    Path err = Files.createTempFile("test", ".err");
    try {
      builder.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
      Process process = start(builder);
      if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
        ChildProcesses.kill(process);
        throw new AssertionError(builder.command() + " hangs");
      }
      return new Outcome(process.exitValue(), text(out), text(err));
    } finally {
      for (Path file : List.of(in, out, err)) {
        Files.delete(file);
      }
    }
  }

  /**
   * Retries on "Text file busy". If one test starts a process while another writes an executable,
   * the new process keeps that file open for a moment.
   */
  private static Process start(ProcessBuilder builder) throws Exception {
    for (int tries = 1; ; tries++) {
      try {
        return builder.start();
      } catch (IOException e) {
        if (tries == 50 || !String.valueOf(e.getMessage()).contains("Text file busy")) {
          throw e;
        }
        Thread.sleep(20);
      }
    }
  }

  /** Waits until another process makes the condition true. */
  public static void await(Callable<Boolean> condition) throws Exception {
    for (int tries = 0; !condition.call(); tries++) {
      assertThat(tries).as("still waiting").isLessThan(TIMEOUT_MINUTES * 60 * 50);
      Thread.sleep(20);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  /** The command that starts petitc from the tests' own classes, with these options for the JVM. */
  public static List<String> petitcOnTheJvm(String... options) {
    List<String> words =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    words.addAll(List.of(options));
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), "petit.cli.Main"));
    return words;
  }
}
