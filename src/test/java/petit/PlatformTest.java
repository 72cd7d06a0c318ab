package petit;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.testing.Cli;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Tools;

/** The module and io.c on other processors and C libraries, as far as Linux can try them. */
@Execution(ExecutionMode.CONCURRENT)
class PlatformTest {
  /** It uses every part of the run-time support, and ends in an error. */
  private static final String PROGRAM =
      """
      fib(integer n) = if n / 2 then fib(n - 1) + fib(n - 2) else n
      loop(integer n) = if n then loop(n - 1) else 7
      main(integer i) =
        write(1.5) + write(read(0.0) / 4.0) + set(9, fib(read(0))) + write(get(9)) + write(loop(1000000)) / i
      """;

  private static final String INPUT = "2.5 20";
  private static final Outcome EXPECTED =
      new Outcome(70, "1.5\n0.625\n6765\n7\n", "<stdin>:4:101: runtime error: division by zero\n");

  @TempDir Path folder;

  private Path module(String level) throws Exception {
    return Files.writeString(folder.resolve("p.ll"), petitc().input(PROGRAM).run(level).out());
  }

  private Path object(String target, String level) throws Exception {
    Path object = folder.resolve("p.o");
    Processes.check(
        Tools.need("clang"), "--target=" + target, "-w", level, "-c", module(level), "-o", object);
    return object;
  }

  @ParameterizedTest
  @CsvSource({
    "i686-linux-gnu, i686-linux-gnu-gcc, qemu-i386, -O0",
    "i686-linux-gnu, i686-linux-gnu-gcc, qemu-i386, -O2",
    "aarch64-linux-gnu, aarch64-linux-gnu-gcc, qemu-aarch64, -O0",
    "aarch64-linux-gnu, aarch64-linux-gnu-gcc, qemu-aarch64, -O2",
    "x86_64-linux-musl, musl-gcc, env, -O2"
  })
  void aProgramRunsWithAndWithoutIoC(String target, String compiler, String runner, String level)
      throws Exception {
    Path object = object(target, level);
    Path program = folder.resolve("p");
    for (String runtime : List.of("io.c", "-w")) {
      Processes.check(
          Tools.need(compiler), "-static", "-Wall", "-Wextra", object, runtime, "-o", program);
      assertThat(Processes.run(INPUT, Tools.need(runner), program)).as(runtime).isEqualTo(EXPECTED);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O2"})
  void aProgramLinksWithMinGw(String level) throws Exception {
    Path gcc = Tools.need("x86_64-w64-mingw32-gcc");
    Path program = folder.resolve("p.exe");
    Processes.check(
        gcc, "-Wall", "-Wextra", object("x86_64-w64-mingw32", level), "io.c", "-o", program);
    assertThat(Files.readAllBytes(program)).startsWith('M', 'Z');
    Processes.check(
        gcc,
        "-Wall",
        "-Wextra",
        "-I.",
        "-c",
        "src/main/resources/petit/host.c",
        "-o",
        folder.resolve("io.o"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O2", "-g"})
  void unoptimisedLlcOutputLinksAsPie(String level) throws Exception {
    Processes.check(Tools.need("llc"), "-O0", module(level), "-o", folder.resolve("p.s"));
    Processes.check(
        Tools.need("cc"),
        "-pie",
        "-fPIE",
        folder.resolve("p.s"),
        "io.c",
        "-o",
        folder.resolve("p"));
    assertThat(Processes.run(INPUT, folder.resolve("p"))).isEqualTo(EXPECTED);
  }

  /**
   * MinGW's assembler refuses an extern_weak symbol. Newer versions of llc write more than it
   * knows.
   */
  @Test
  void minGwAssemblesTheOutputOfLlc() throws Exception {
    Path assembly = folder.resolve("p.s");
    Processes.check(
        Tools.need("llc-14"), "-mtriple=x86_64-w64-mingw32", module("-O0"), "-o", assembly);
    Path program = folder.resolve("p.exe");
    Processes.check(Tools.need("x86_64-w64-mingw32-gcc"), assembly, "io.c", "-o", program);
    assertThat(Files.readAllBytes(program)).startsWith('M', 'Z');
  }

  /** LLVM 15 takes a function called calloc for C's, and aborts if its parameters differ. */
  @Test
  void opt15TakesAProgramThatUsesMemory() throws Exception {
    assertThat(Processes.run("", Tools.need("opt-15"), "-O2", "-disable-output", module("-O0")))
        .isEqualTo(Outcome.success(""));
  }

  @Test
  void muslFlushesOnlyWhenAReadMayWait() throws Exception {
    Path c =
        Files.writeString(
            folder.resolve("main.c"),
            """
            int _read(int), flushes;
            int __wrap_fflush(void *stream) { (void)stream; return flushes++, 0; }
            int main(void) { flushes = 0; return _read(0) + _read(0) + _read(0) == 600 ? flushes : 99; }
            """);
    Processes.check(
        Tools.need("musl-gcc"),
        "-static",
        "-Wl,--wrap=fflush",
        c,
        "io.c",
        "-o",
        folder.resolve("p"));
    assertThat(Processes.run("100 200 300\n", folder.resolve("p")).status()).isEqualTo(1);
  }

  @Test
  void aLibraryExportsNoNameOfTheCLibrary() throws Exception {
    String libc = Processes.run("", Tools.need("cc"), "-print-file-name=libc.so.6").out().strip();
    List<String> names = new ArrayList<>();
    Pattern.compile("(?m) _([A-Za-z][A-Za-z0-9]*)@@")
        .matcher(Processes.run("", Tools.need("nm"), "-D", "--defined-only", libc).out())
        .results()
        .forEach(it -> names.add(it.group(1)));
    assertThat(names).contains("exit", "setjmp");
    String library = String.join("(integer n) = n\n", names) + "(integer n) = n\n";
    assertThat(petitc().input(library).run().out().lines().filter(it -> it.startsWith("define")))
        .hasSameSizeAs(names)
        .allMatch(it -> it.startsWith("define internal "));
  }

  /** Two scripts stand in for the tools of macOS. */
  @Test
  void dsymutilRunsWhileTheObjectIsStillThere() throws Exception {
    Path clang = script("clang", "for last; do :; done; printf '\\317\\372\\355\\376' >\"$last\"");
    Path dsymutil = script("dsymutil", "test -f program.o && mkdir \"$3\"");
    assertThat(
            petitc()
                .with("PETITC_CLANG", clang)
                .with("PETITC_DSYMUTIL", dsymutil)
                .input(PROGRAM)
                .run("build", "-g", "-", "-o", folder.resolve("p")))
        .isEqualTo(Outcome.success(""));
    assertThat(folder.resolve("p.dSYM")).isDirectory();
  }

  /** A shell writes it: a file that Java has open while another thread forks cannot be run. */
  private Path script(String name, String text) throws Exception {
    Path file = folder.resolve(name);
    Processes.run("#!/bin/sh\n" + text, "sh", "-c", "cat >\"$0\" && chmod +x \"$0\"", file);
    return file;
  }

  @Test
  void aClangThatDoesNotWorkLeavesTheInterpreter() throws Exception {
    script("clang", "echo 'no developer tools were found' >&2; exit 1");
    Cli cli = petitc().withoutTools().with("PATH", folder).input("41 42");
    Path program =
        Files.writeString(
            folder.resolve("p.pt"), "main(integer i) = write(read(0)) + write(read(0))");
    Outcome outcome = cli.run("run", program);
    assertThat(outcome.out()).isEqualTo("41\n42\n");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.err())
        .hasLineCount(1)
        .contains("using the interpreter", "no developer tools");
    assertThat(cli.run("run", "--engine=native", program).status()).isEqualTo(3);
  }
}
