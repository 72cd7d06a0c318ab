package petit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.files.Folders;
import petit.process.Shell;
import petit.testing.Cli;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Tools;

/** {@code petitc run} builds the program and runs it, or else interprets it. */
@Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class RunTest {
  private static final String PROGRAM =
      """
      echo(integer n) = if n then echo(n - 1 + write(read(0)) + write(read(0.0) / 2.0)) else 0
      main(integer i) = echo(read(0)) + echo(read(0)) + 7 / read(0)
      """;

  @TempDir Path folder;

  private List<String> command(String program, String... options) throws IOException {
    Tools.need("llc");
    List<String> words = Processes.petitcOnTheJvm("-XX:TieredStopAtLevel=1");
    words.addAll(List.of("run", Files.writeString(folder.resolve("a.pt"), program).toString()));
    words.addAll(List.of(options));
    return words;
  }

  @ParameterizedTest
  @CsvSource({"1, 1 3 4 1", "5000, 2 3 4 5 6 0", "0, ''", "1, 1 x"})
  void aFileAndAPipeGiveWhatTheInterpreterGives(int pairs, String rest) throws Exception {
    String input = pairs + " 12 3.5\n".repeat(pairs) + rest;
    Outcome expected =
        Processes.run(input, new ProcessBuilder(command(PROGRAM, "--engine=interpreter")));
    assertThat(expected.out()).startsWith("12\n1.75\n".repeat(pairs));
    Path file = Files.writeString(folder.resolve("in"), input);
    for (String line : List.of("\"$@\" <\"$0\"", "cat \"$0\" | \"$@\"")) {
      List<String> words = new ArrayList<>(List.of("sh", "-c", line, file.toString()));
      words.addAll(command(PROGRAM));
      assertThat(Processes.run("", new ProcessBuilder(words))).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--engine=auto", "--engine=interpreter"})
  void theRestOfAnInputFileIsLeftForTheNextCommand(String engine) throws Exception {
    Path file = Files.writeString(folder.resolve("in"), "1\n2\n3\n");
    List<String> words =
        new ArrayList<>(
            List.of("sh", "-c", "{ \"$@\"; echo rest; cat; } <\"$0\"", file.toString()));
    words.addAll(command("main(integer i) = write(read(0))", engine));
    assertThat(Processes.run("", new ProcessBuilder(words)))
        .isEqualTo(Outcome.success("1\nrest\n2\n3\n"));
  }

  @Test
  void onATerminalEachAnswerComesBeforeTheNextQuestion() throws Exception {
    String line =
        "stty -echo; echo ready; exec "
            + command(PROGRAM).stream().map(Shell::quote).collect(joining(" "));
    Path screen = folder.resolve("screen");
    Process terminal =
        Processes.command(Tools.need("script"), "-qec", line, "/dev/null")
            .redirectOutput(screen.toFile())
            .start();
    try (OutputStream keys = terminal.getOutputStream()) {
      for (String[] step :
          new String[][] {{"ready", "1 5 1\n"}, {"0.5", "2 6 3\n"}, {"1.5", "7 5 2\n"}}) {
        Processes.await(() -> Files.readString(screen).contains(step[0]));
        keys.write(step[1].getBytes(UTF_8));
        keys.flush();
      }
      assertThat(terminal.waitFor()).isEqualTo(3);
    } finally {
      terminal.destroy();
    }
    assertThat(Files.readString(screen).lines())
        .containsExactly("ready", "5", "0.5", "6", "1.5", "7", "2.5");
  }

  @Test
  void aRecursionThatIsTooDeepForTheInterpreterWorks() throws Exception {
    String program =
        "down(integer n) = if n then down(n - 1) / 2 + n else 0\nmain(integer i) = write(1) + write(down(30000000))\n";
    assertThat(Processes.run("", new ProcessBuilder(command(program))))
        .isEqualTo(Outcome.success("1\n59999998\n"));
  }

  @Test
  void aBadCacheCostsOnlyTime() throws Exception {
    Tools.need("llc");
    Path cache = folder.resolve("cache");
    Path program = folder.resolve("program");
    Cli cli = petitc().with("XDG_CACHE_HOME", cache).input("main(integer i) = write(42)");
    Callable<byte[]> build =
        () -> {
          assertThat(cli.run("build", "-", "-o", program)).isEqualTo(Outcome.success(""));
          return Files.readAllBytes(program);
        };
    byte[] first = build.call();
    Path entry = cache.resolve("petitc").toFile().listFiles()[0].toPath();
    byte[] good = Files.readAllBytes(entry);
    FileTime stored = Files.getLastModifiedTime(entry);
    assertThat(build.call()).isEqualTo(first);
    assertThat(Files.getLastModifiedTime(entry)).as("a good entry is used").isEqualTo(stored);

    for (int at : List.of(0, good.length / 2, good.length - 2000)) {
      byte[] damaged = good.clone();
      damaged[at] ^= 1;
      for (byte[] bytes : List.of(damaged, Arrays.copyOf(good, at))) {
        Files.write(entry, bytes);
        assertThat(build.call()).isEqualTo(first);
        assertThat(entry).hasBinaryContent(good);
      }
    }
    Files.setPosixFilePermissions(entry, PosixFilePermissions.fromString("rw-rw-rw-"));
    build.call();
    assertThat(Files.getPosixFilePermissions(entry))
        .as("one that others could change is replaced")
        .hasSize(2);
    Folders.delete(cache);
    Files.writeString(cache, "not a folder");
    assertThat(build.call()).isEqualTo(first);
  }

  /** A fake clang that starts a child, says so, and never ends. */
  private ProcessBuilder withEndlessClang(String program) throws IOException {
    Path clang =
        Files.writeString(
            folder.resolve("clang"),
            "#!/bin/sh\nsleep 600 &\necho $$ $! >'"
                + folder
                + "/p' && mv '"
                + folder
                + "/p' '"
                + folder
                + "/pids'\nwait\n");
    assertThat(clang.toFile().setExecutable(true)).isTrue();
    ProcessBuilder builder = new ProcessBuilder(command(program));
    builder.environment().put("PETITC_CLANG", clang.toString());
    builder.environment().put("TMPDIR", Files.createDirectory(folder.resolve("tmp")).toString());
    return builder;
  }

  @Test
  void aSignalEndsLlvmToo() throws Exception {
    Process run = withEndlessClang(PROGRAM).start();
    Path pids = folder.resolve("pids");
    Processes.await(() -> Files.exists(pids));
    run.toHandle().destroy();
    assertThat(run.getErrorStream()).isEmpty();
    assertThat(run.waitFor()).isEqualTo(128 + 15);
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
    for (String pid : Files.readString(pids).strip().split(" ", -1)) {
      Processes.await(
          () -> ProcessHandle.of(Long.parseLong(pid)).flatMap(it -> it.info().command()).isEmpty());
    }
  }

  @Test
  void aSignalAtAnyMomentLeavesNothing() throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Random random = new Random(1);
    for (int i = 0; i < Tools.seeds(20); i++) {
      ProcessBuilder builder = new ProcessBuilder(command("main(integer i) = read(0)"));
      builder.environment().put("TMPDIR", temporary.toString());
      Process run = builder.start();
      Processes.await(() -> temporary.toFile().list().length > 0);
      Thread.sleep(random.nextInt(500));
      run.toHandle().destroy();
      assertThat(run.getErrorStream()).hasContent("");
      assertThat(run.waitFor()).isEqualTo(128 + 15);
      assertThat(temporary).isEmptyDirectory();
    }
  }

  @Test
  void aToolThatIsKilledLeavesTheProgramToTheInterpreter() throws Exception {
    ProcessBuilder builder = withEndlessClang("main(integer i) = write(read(0))");
    Files.writeString(folder.resolve("clang"), "#!/bin/sh\nkill -TERM $$\n");
    Outcome outcome = Processes.run("42", builder);
    assertThat(outcome.out()).isEqualTo("42\n");
    assertThat(outcome.status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--engine=auto", "--engine=interpreter"})
  void anInputMayBeLargerThanTheHeap(String engine) throws Exception {
    List<String> words = command("main(integer i) = write(read(0) + read(0))", engine);
    words.add(1, "-Xmx24m");
    assertThat(Processes.run(5 + "\n".repeat(30_000_000) + 42, new ProcessBuilder(words)))
        .isEqualTo(Outcome.success("47\n"));
  }
}
