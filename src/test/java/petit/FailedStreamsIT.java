package petit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;
import org.junit.jupiter.params.provider.ValueSource;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Route;
import petit.testing.Tools;

/** A read or a write that fails ends the program, and its output is a prefix of the right one. */
@Execution(ExecutionMode.CONCURRENT)
class FailedStreamsIT {
  private static final String ECHO =
      """
      echo(integer n) = if n then echo(write(n) + write(read(0.0)) + read(0)) else write(0)
      main(integer i) = echo(read(0))
      """;

  /** Long words, so that several reads are needed, and most of them end inside a word. */
  private static final String INPUT =
      IntStream.rangeClosed(1, 12).mapToObj("%0900d"::formatted).collect(joining("\n"));

  private static final String OUTPUT = "1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11\n12\n0\n";
  private static final String CANNOT_READ = "runtime error: cannot read the input\n";
  private static final String CANNOT_WRITE = "runtime error: cannot write the output\n";

  @TempDir Path folder;

  private Outcome run(String script) throws Exception {
    return Processes.run("", Route.shell(folder, script));
  }

  /** Runs a command, and fails the nth such call on the file. Returns null if there was no nth. */
  private Outcome failing(String calls, int n, String file, String command) throws Exception {
    Outcome outcome =
        run(
            "%s -f -o log -e trace=%s -e inject=%2$s:error=EIO:when=%d -P \"$(pwd -P)/%s\" %s <in >out"
                .formatted(Tools.need("strace"), calls, n, file, command));
    return Files.readString(folder.resolve("log")).contains("INJECTED")
        ? new Outcome(outcome.status(), Files.readString(folder.resolve("out")), outcome.err())
        : null;
  }

  private void failEachInTurn(Route route, String calls, String file, String error)
      throws Exception {
    route.prepare(folder, ECHO);
    Files.writeString(folder.resolve("in"), INPUT);
    int n = 1;
    for (Outcome outcome; (outcome = failing(calls, n, file, route.command)) != null; n++) {
      assertThat(OUTPUT).as("call " + n).startsWith(outcome.out());
      assertThat(outcome.err()).as("call " + n).isEqualTo(error);
      assertThat(outcome.status()).isEqualTo(70);
    }
    assertThat(n).isGreaterThan(1);
    assertThat(Files.readString(folder.resolve("out"))).isEqualTo(OUTPUT);
  }

  @ParameterizedTest
  @EnumSource(names = "RUN", mode = Mode.EXCLUDE)
  void eachReadFailsInTurn(Route route) throws Exception {
    failEachInTurn(route, "read,readv", "in", CANNOT_READ);
  }

  /** The native front only looks at its input, so after a failure the program starts afresh. */
  @Test
  void theNativeFrontLeavesAFailedReadToJava() throws Exception {
    Route.RUN.prepare(folder, ECHO);
    Files.writeString(folder.resolve("in"), INPUT);
    int n = 1;
    for (Outcome outcome; (outcome = failing("pread64", n, "in", Route.RUN.command)) != null; n++) {
      assertThat(outcome).isEqualTo(Outcome.success(OUTPUT));
    }
    assertThat(n).isGreaterThan(1);
  }

  @ParameterizedTest
  @EnumSource
  void eachWriteFailsInTurn(Route route) throws Exception {
    failEachInTurn(route, "write,writev", "out", CANNOT_WRITE);
  }

  @ParameterizedTest
  @EnumSource
  void anInputThatCannotBeReadIsNotEmpty(Route route) throws Exception {
    route.prepare(folder, "main(integer i) = write(1) + write(read(0))");
    for (String setUp :
        new String[] {
          "exec <.", "exec 0>in", "mkfifo pipe; exec <>pipe; dd iflag=nonblock count=0 status=none"
        }) {
      assertThat(run(setUp + "; " + route.command))
          .as(setUp)
          .isEqualTo(new Outcome(70, "1\n", CANNOT_READ));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFullDiskIsAnError(Route route) throws Exception {
    route.prepare(folder, "main(integer i) = write(1) + 1 / i");
    assertThat(run(route.command + " >/dev/full")).isEqualTo(new Outcome(70, "", CANNOT_WRITE));
  }

  /** A limit on the file's size lets a part of a write through. On other routes SIGXFSZ ends it. */
  @ParameterizedTest
  @EnumSource(names = {"LLC", "MUSL", "BUILD", "INTERPRETER"})
  void aWriteThatFailsHalfwayIsNotRepeated(Route route) throws Exception {
    route.prepare(
        folder, "f(integer n) = if n then f(n + 1 + write(n)) else 0\nmain(integer i) = f(1)");
    assertThat(run("trap '' XFSZ; ulimit -f 2001; " + route.command + " >out"))
        .isEqualTo(new Outcome(70, "", CANNOT_WRITE));
    String right = IntStream.range(1, 400_000).mapToObj(n -> n + "\n").collect(joining());
    assertThat(right.startsWith(Files.readString(folder.resolve("out")))).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void aProgramStopsWhenItsReaderHasGone(Route route) throws Exception {
    route.prepare(
        folder, "f(integer n) = if n then f(1 + write(n)) else 0\nmain(integer i) = f(1)");
    Outcome outcome = run("trap '' PIPE; { " + route.command + "; echo $? >status; } | head -n 1");
    assertThat(outcome.out()).isEqualTo("1\n");
    assertThat(Files.readString(folder.resolve("status")).strip()).isIn("70", "74", "141");
  }

  /** The first half of this source is a whole program. */
  @ParameterizedTest
  @ValueSource(strings = {"$petitc", "env PETITC_JVM=1 $petitc", "$petitc fmt", "$petitc run -"})
  void aSourceIsNotCompiledInPart(String command) throws Exception {
    String start = "mkfifo pipe; exec <>pipe; dd iflag=nonblock count=0 status=none; ";
    Outcome outcome = run(start + "echo 'main(integer i) = write(4)' >pipe; " + command);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).startsWith("petitc: error: cannot read standard input");
    assertThat(outcome.status()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"$petitc", "env PETITC_JVM=1 $petitc"})
  void aModuleIsNotPrintedAgainAfterAFailedWrite(String command) throws Exception {
    Files.writeString(folder.resolve("in"), ECHO);
    assertThat(failing("write", 1, "out", command))
        .isEqualTo(
            new Outcome(
                3, "", "petitc: error: cannot write to standard output: input/output error\n"));
  }
}
