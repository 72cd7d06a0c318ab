package petit;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.TestPrograms.FACTORIAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Tools;

/** Signals, limits, locales and terminals, in real processes. */
@Execution(ExecutionMode.CONCURRENT)
class MachineIT {
  private static final String LOOPS =
      "spin(integer n) = if get(n) then 0 else spin(n)\nmain(integer i) = write(42) + spin(0)";

  private static final String RUNAWAY =
      """
      small(integer k) = if k then small(k - 1) + get(k) else 0
      climb(integer n) = if n then small(3) + climb(n + 1) / 2 + set(0, n) else 0
      main(integer i) = climb(1)
      """;

  @TempDir Path folder;

  /** The script finds the program in p.pt, and has $petitc and $lli. */
  private ProcessBuilder shell(String program, String script) throws Exception {
    Files.writeString(folder.resolve("p.pt"), program);
    ProcessBuilder builder = Processes.command("sh", "-c", script).directory(folder.toFile());
    builder.environment().put("petitc", Path.of("petitc").toAbsolutePath().toString());
    builder.environment().put("lli", Tools.need("lli").toString());
    builder.environment().put("TMPDIR", folder.toString());
    Tools.need("clang");
    return builder;
  }

  private Outcome run(String program, String script) throws Exception {
    return Processes.run("", shell(program, script));
  }

  /** Waits for the process that loops, which has by then used far more time than starting takes. */
  private static ProcessHandle spinning(Process process, String command, int seconds)
      throws Exception {
    ProcessHandle[] found = new ProcessHandle[1];
    Processes.await(
        () -> {
          assertThat(process.isAlive()).isTrue();
          found[0] =
              Stream.concat(Stream.of(process.toHandle()), process.descendants())
                  .filter(it -> it.info().command().orElse("").matches(command))
                  .filter(
                      it ->
                          it.info()
                              .totalCpuDuration()
                              .map(time -> time.toSeconds() >= seconds)
                              .orElse(false))
                  .findAny()
                  .orElse(null);
          return found[0] != null;
        });
    return found[0];
  }

  @ParameterizedTest
  @CsvSource({
    "$petitc build p.pt && exec env --default-signal ./p, .*/p, 1, INT",
    "$petitc p.pt -o p.ll && exec $lli p.ll, .*/lli.*, 1, TERM",
    "exec $petitc run p.pt, .*/program, 1, TERM",
    "exec $petitc run p.pt, .*/program, 1, KILL",
    "exec env --default-signal $petitc run --engine=interpreter p.pt, .*/java, 3, INT"
  })
  void aStoppedProgramEndsAndKeepsItsOutput(
      String script, String command, int seconds, String signal) throws Exception {
    Path out = folder.resolve("out");
    Process process = shell(LOOPS, script).redirectOutput(out.toFile()).start();
    ProcessHandle program = spinning(process, command, seconds);
    Processes.check("kill", "-s", signal, process.pid());
    process.waitFor();
    Processes.await(() -> program.info().command().isEmpty());
    assertThat(out).hasContent("42");
  }

  @Test
  void afterAPipeToLliInputComesFromTheTerminal() throws Exception {
    Tools.need("script");
    Outcome outcome =
        run(Files.readString(FACTORIAL), "echo 12 | script -qec '$petitc p.pt | $lli' /dev/null");
    assertThat(outcome.out()).contains("479001600").doesNotContain("error");
  }

  @Test
  void withoutATerminalThatReadIsAnError() throws Exception {
    Tools.need("setsid");
    String program = "main(integer i) = write(1) + write(read(0))";
    Outcome outcome = run(program, "$petitc p.pt | setsid -w $lli");
    assertThat(outcome.out()).isEqualTo("1\n");
    assertThat(outcome.status()).isEqualTo(70);
    assertThat(outcome.err()).hasLineCount(1).contains("input is not available", "petitc run FILE");
    assertThat(run(program, "$petitc p.pt -o p.ll && setsid -w $lli p.ll"))
        .isEqualTo(Outcome.success("1\n0\n"));
  }

  @ParameterizedTest
  @ValueSource(ints = {2_500_000, 1_000_000})
  void petitcWorksInALimitedAddressSpace(int kilobytes) throws Exception {
    String script =
        "ulimit -v "
            + kilobytes
            + " && $petitc p.pt | grep -c @_main && $petitc run --engine=interpreter p.pt";
    assertThat(run("main(integer i) = write(7)", script)).isEqualTo(Outcome.success("2\n7\n"));
  }

  @Test
  void compareWorksWithRoomForOnlyOneStack() throws Exception {
    String script =
        "ulimit -v 1000000; $petitc compare --tutorial=3 --features=none --jobs=8 --compiler=cat p.pt";
    assertThat(run("7\n", script).out()).containsPattern("total +1/1\n");
  }

  @Test
  void whereJavaCannotStartTheStatusIs3() throws Exception {
    assertThat(run("", "ulimit -v 150000 && $petitc p.pt"))
        .isEqualTo(
            new Outcome(
                3,
                "",
                "petitc: error: Java cannot start under ulimit -v 150000; raise it to 1000000 or more\n"));
    assertThat(folder.toFile().list()).containsExactly("p.pt");
  }

  @Test
  void orTheOptionsAreNamedAsAPossibleCause() throws Exception {
    Outcome outcome = run("", "ulimit -v 2000000 && PETITC_JAVA_OPTIONS=-Xmx8g $petitc p.pt");
    assertThat(outcome.status()).isEqualTo(3);
    assertThat(outcome.err()).contains("PETITC_JAVA_OPTIONS=-Xmx8g").doesNotContain("1000000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O2"})
  void aBuiltProgramHasMemoryInALimitedAddressSpace(String level) throws Exception {
    String program =
        "main(integer i) = set(5, 7) + write(get(5)) + write(get(268435455)) + set(268435455, 1)";
    assertThat(run(program, "$petitc build " + level + " p.pt && ulimit -v 2000000 && ./p"))
        .isEqualTo(Outcome.success("7\n0\n"));
    assertThat(run(program, "ulimit -v 200000 && ./p"))
        .isEqualTo(new Outcome(70, "7\n0\n", "runtime error: out of memory\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O2"})
  void nativeCodeNamesARunawayRecursion(String level) throws Exception {
    assertThat(run(RUNAWAY, "$petitc build " + level + " p.pt && ulimit -v 400000 && ./p"))
        .isEqualTo(new Outcome(70, "", "runtime error: stack overflow in `climb`\n"));
  }

  @Test
  void soDoesTheInterpreterInUnder500Megabytes() throws Exception {
    assertThat(
            run(
                RUNAWAY,
                Tools.need("time") + " -q -f %M -o peak $petitc run --engine=interpreter p.pt"))
        .isEqualTo(new Outcome(70, "", "runtime error: stack overflow in `climb`\n"));
    assertThat(Integer.parseInt(Files.readString(folder.resolve("peak")).strip()))
        .isLessThan(500 * 1000);
  }

  /** A folder stands in for the control groups, of either version. */
  @Test
  void theStackRespectsAContainersLimit() throws Exception {
    Files.createDirectory(folder.resolve("memory"));
    for (String file : List.of("memory.max", "memory/memory.limit_in_bytes")) {
      Files.writeString(folder.resolve(file), (64 << 20) + "\n");
    }
    String script =
        ("$petitc p.pt -o p.ll && " + Tools.need("clang") + " -w -DPETIT_CGROUPS='\".\"' p.ll ")
            + (Path.of("io.c").toAbsolutePath()
                + " -o p && "
                + Tools.need("time")
                + " -q -f %M -o peak ./p");
    assertThat(run(RUNAWAY, script))
        .isEqualTo(new Outcome(70, "", "runtime error: stack overflow\n"));
    assertThat(Integer.parseInt(Files.readString(folder.resolve("peak")).strip()))
        .isBetween(16 << 10, 64 << 10);
  }

  @Test
  void aClosedPipeIsKnownInAnyLanguage() throws Exception {
    String program = "main(integer i) = 0" + "+0".repeat(90_000);
    assertThat(run(program, "LANGUAGE=pt_PT:pt $petitc p.pt | head -1"))
        .isEqualTo(Outcome.success("; Compiled from Petit by petitc.\n"));
  }

  @ParameterizedTest
  @CsvSource({"unset LC_ALL, unset", "export LC_ALL=POSIX, POSIX"})
  void theCompilerUnderTestHasTheUsersLocale(String setting, String seen) throws Exception {
    run(
        "1",
        setting
            + "; $petitc compare --tutorial=1 --features=none --compiler='echo ${LC_ALL-unset} >seen' p.pt");
    assertThat(folder.resolve("seen")).hasContent(seen);
  }

  @Test
  void aNameInLatin1GetsAClearMessage() throws Exception {
    Outcome outcome =
        run(
            "f(integer n) = n",
            "name=$(printf 'a\\347.pt'); cp p.pt $name; $petitc $name; s=$?; rm $name; exit $s");
    assertThat(outcome.status()).isEqualTo(3);
    assertThat(outcome.err()).contains("its name is not in UTF-8");
  }
}
