package petit;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Route;
import petit.testing.Tools;

/** A signal at any moment ends a program, and its output is then a prefix of the right output. */
@Execution(ExecutionMode.CONCURRENT)
class SignalIT {
  /** Prints 1, 2, 3 and so on, as integers and as doubles, and reads now and then. */
  private static final String COUNTER =
      """
      count(integer n, double x) =
        write(n) + write(x) + (if n - n / 999 * 999 then 0 else 0 * read(0))
      loop(integer n, double x) = if count(n, x) then 0 else loop(n + 2, x + 2.0)
      main(integer i) = loop(1, 2.0)
      """;

  private record Signal(String name, int number) {}

  private static final List<Signal> SIGNALS =
      List.of(new Signal("HUP", 1), new Signal("INT", 2), new Signal("TERM", 15));

  @TempDir Path folder;

  private ProcessBuilder shell(String script) throws Exception {
    return Route.shell(folder, script);
  }

  private static void send(String signal, Process process) throws Exception {
    Processes.check("sh", "-c", "kill -s " + signal + " " + process.pid());
  }

  private static void assertCounts(String output) {
    StringBuilder right = new StringBuilder();
    for (int n = 1; right.length() < output.length(); n++) {
      right.append(n).append('\n');
    }
    assertThat(output.equals(right.substring(0, output.length()))).as("a prefix").isTrue();
  }

  /** Half of the tries write to a file. The others write to a pipe, which is often full. */
  @ParameterizedTest
  @EnumSource
  void theOutputIsAPrefix(Route route) throws Exception {
    route.prepare(folder, COUNTER);
    Path file = folder.resolve("out");
    Random random = new Random(route.name().hashCode());
    boolean startsJava = route.command.contains("$petitc");
    for (int i = 0; i < Tools.seeds(startsJava ? 15 : 200); i++) {
      Signal signal = SIGNALS.get(i % SIGNALS.size());
      ProcessBuilder builder = shell("exec env --default-signal " + route.command + " </dev/null");
      Files.writeString(file, "");
      boolean toFile = i % 2 == 0;
      Process process = (toFile ? builder.redirectOutput(file.toFile()) : builder).start();
      InputStream pipe = process.getInputStream();
      byte[] start = pipe.readNBytes(1 + random.nextInt(20_000));
      Processes.await(() -> !toFile || Files.size(file) > 0);
      Thread.sleep(random.nextInt(10));
      send(signal.name(), process);
      String output = new String(start, US_ASCII) + new String(pipe.readNBytes(1 << 28), US_ASCII);
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("ends after " + signal).isTrue();
      assertThat(process.exitValue()).isEqualTo(128 + signal.number());
      assertCounts(output + Files.readString(file));
    }
  }

  @ParameterizedTest
  @EnumSource
  void anIgnoredSignalDoesNotDisturbARead(Route route) throws Exception {
    route.prepare(folder, "main(integer i) = write(1) + write(read(0))");
    Process process = shell("trap '' HUP; exec " + route.command).start();
    assertThat(process.getInputStream().readNBytes(2)).asString().isEqualTo("1\n");
    Thread.sleep(100);
    send("HUP", process);
    Thread.sleep(100);
    process.getOutputStream().write("42\n".getBytes(US_ASCII));
    process.getOutputStream().close();
    assertThat(process.getInputStream()).hasContent("42\n");
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void anIgnoredSignalLosesNoLineUnderLli() throws Exception {
    Route.LLI.prepare(
        folder,
        """
        count(integer n) = if 100000 - n then count(n + 1 + write(n)) else 0
        main(integer i) = count(1)
        """);
    Process process = shell("trap '' HUP; exec $lli p.ll").start();
    Processes.await(() -> process.getInputStream().available() > 60_000);
    Thread.sleep(100);
    send("HUP", process);
    Thread.sleep(100);
    String output = new String(process.getInputStream().readAllBytes(), US_ASCII);
    assertCounts(output);
    assertThat(output).endsWith("\n99999\n");
  }

  @Test
  void aProgramEndsEvenIfNobodyReadsItsOutput() throws Exception {
    Route.BUILD.prepare(folder, COUNTER);
    Process process = shell("exec ./p </dev/null").start();
    Processes.await(() -> process.getInputStream().available() > 50_000);
    send("TERM", process);
    assertThat(process.waitFor()).isEqualTo(128 + 15);
  }

  @ParameterizedTest
  @EnumSource
  void closedStreamsAreEmptyOrSilent(Route route) throws Exception {
    route.prepare(folder, "main(integer i) = write(read(0)) + 1 / read(0)");
    assertThat(Processes.run("", shell(route.command + " <&- 2>&-")))
        .isEqualTo(new Outcome(70, "0\n", ""));
  }
}
