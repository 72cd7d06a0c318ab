package petit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;
import static petit.testing.TestPrograms.FACTORIAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import petit.compiler.Pipeline;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.llvm.EmitOptions.Linking;
import petit.compiler.optimizer.Pass;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.compiler.text.Output;
import petit.testing.Cli;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Tools;

/** Executables, io.c and the debugger. */
@Execution(ExecutionMode.CONCURRENT)
class NativeTest {
  private static final String DEEP =
      """
      depth(integer n) = if n then depth(n - 1) / 2 + set(0, n) + 1 else 0
      main(integer i) = write(1) + write(depth(read(0)))
      """;
  private static final Outcome OVERFLOW =
      new Outcome(70, "1\n", "runtime error: stack overflow in `depth`\n");

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path build(Cli cli, String program, String option) throws IOException {
    Tools.need("clang");
    Path temporary = Files.createDirectories(folder.resolve("tmp"));
    assertThat(cli.with("TMPDIR", temporary).run("build", option, file("p.pt", program)))
        .isEqualTo(Outcome.success(""));
    assertThat(temporary).isEmptyDirectory();
    return folder.resolve("p");
  }

  /** Links petitc's module for the program with some C, and runs the result. */
  private Outcome runWithC(String program, String level, Object... c) throws Exception {
    Path module = file("p.ll", petitc().input(program).run(level).out());
    Processes.check(
        Stream.concat(
                Stream.of(Tools.need("clang"), "-w", module, "-o", folder.resolve("p")),
                Stream.of(c))
            .toArray());
    return Processes.run("", folder.resolve("p"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O2"})
  void nativeCodeGoesTenMillionCallsDeepAndThenSaysSo(String level) throws Exception {
    Path program = build(petitc(), DEEP, level);
    assertThat(Processes.run("10000000", program)).isEqualTo(Outcome.success("1\n1\n"));
    assertThat(Processes.run("2000000000", program)).isEqualTo(OVERFLOW);
  }

  @Test
  void theInterpreterGoesAMillionCallsDeepAndThenSaysSo() throws IOException {
    Path program = file("p.pt", DEEP);
    assertThat(petitc().input("1000000").run("run", "--engine=interpreter", program))
        .isEqualTo(Outcome.success("1\n1\n"));
    assertThat(petitc().input("2000000000").run("run", "--engine=interpreter", program))
        .isEqualTo(OVERFLOW);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O2", "-g"})
  void llcAndCcServeWhereClangIsMissing(String option) throws Exception {
    Cli cli =
        petitc()
            .withoutTools()
            .with("PETITC_LLC", Tools.need("llc"))
            .with("PETITC_CC", Tools.need("cc"));
    assertThat(Processes.run("12", build(cli, Files.readString(FACTORIAL), option)))
        .isEqualTo(Outcome.success("479001600\n"));
  }

  @Test
  void clangIsFoundUnderAVersionedName() throws Exception {
    Files.createSymbolicLink(folder.resolve("clang-15"), Tools.need("clang"));
    assertThat(
            Processes.run(
                    "",
                    build(
                        petitc().withoutTools().with("PATH", folder), "main(integer i) = 9", "-O2"))
                .status())
        .isEqualTo(9);
  }

  @Test
  void aFileNameStaysText() throws Exception {
    Tools.need("clang");
    Path source = file("-a b\"$(x)%s\\;.pt", "main(integer i) = 1 / i");
    assertThat(petitc().run("build", "-g", source, "-o", folder.resolve("p")).status()).isZero();
    assertThat(Processes.run("", folder.resolve("p")).err())
        .isEqualTo(source + ":1:21: runtime error: division by zero\n");
  }

  @Test
  void outputShowsBeforeAReadWaits() throws Exception {
    Process process =
        Processes.command(build(petitc(), "main(integer i) = write(1) + read(0)", "-O2")).start();
    Processes.await(() -> process.getInputStream().available() == 2);
    process.getOutputStream().write('5');
    process.getOutputStream().close();
    assertThat(process.waitFor()).isEqualTo(5);
  }

  @Test
  void gdbShowsLinesParametersAndNames() throws Exception {
    Path gdb = Tools.need("gdb");
    String program =
        "down(integer n, double x) =\n  if n then 1 + down(n - 1, x / 2.0) else 0\nmain(integer i) = down(3, 1.0)\n";
    ProcessBuilder session =
        Processes.command(
            gdb,
            "-batch",
            "-nx",
            "-ex",
            "break p.pt:2",
            "-ex",
            "run",
            "-ex",
            "continue",
            "-ex",
            "print n",
            "-ex",
            "backtrace",
            build(petitc(), program, "-g"));
    session.environment().put("DEBUGINFOD_URLS", "");
    assertThat(Processes.run("", session).out())
        .contains("if n then 1 + down(", "$1 = 2")
        .containsPattern("#0 +down \\(n=2, x=0.5\\) at .*p.pt:2")
        .containsPattern("#1 .* down \\(n=3, x=1\\) at .*p.pt:2")
        .containsPattern("#2 .* main \\(i=0\\) at .*p.pt:3");
  }

  @Test
  void gdbFindsTheSourceFromAnotherFolder() throws Exception {
    Tools.need("clang");
    Path program = folder.resolve("p");
    assertThat(FACTORIAL).isRelative();
    assertThat(petitc().run("build", "-g", FACTORIAL, "-o", program).status()).isZero();
    ProcessBuilder session =
        Processes.command(Tools.need("gdb"), "-batch", "-nx", "-ex", "list factorial", program);
    assertThat(Processes.run("", session.directory(folder.toFile())).out())
        .contains("if n then n * factorial(n - 1)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O2"})
  void cCanCallALibrary(String level) throws Exception {
    Path c =
        file(
            "main.c",
            "double _half(double); int _show(int); int _set(int, int);\nint main(void) { _set(4, 42); return _show(_half(8)); }");
    assertThat(
            runWithC("half(double x) = x / 2.0 show(integer a) = write(get(a))", level, c, "io.c"))
        .isEqualTo(Outcome.success("42\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O2"})
  void aModuleLinksWithASmallerIoC(String level) throws Exception {
    Path c =
        file(
            "io.c",
            "#include <stdio.h>\nint _read(int x) { return 6; }\nint _write(int x) { printf(\"<%d>\", x); return 0; }");
    assertThat(runWithC("main(integer i) = set(1, read(0)) + write(get(1)) + write(.5)", level, c))
        .isEqualTo(Outcome.success("<6>0.5\n"));
  }

  @Test
  void ioCServesOtherCodeAndMixesWithStdio() throws Exception {
    Path c =
        file(
            "main.c",
            """
        #include <stdio.h>
        int _read(int), _write(int), _get(int), _set(int, int);
        int main(void) {
          int n = _read(0), m;
          scanf("%d", &m);
          printf("a ");
          _write(n);
          printf("b ");
          return _set(m, _read(0)) + _write(_get(m)) + _write(_read(1));
        }
        """);
    Processes.check(Tools.need("cc"), "-w", c, "io.c", "-o", folder.resolve("p"));
    assertThat(Processes.run("1 2 -3", folder.resolve("p")))
        .isEqualTo(Outcome.success("a 1\nb -3\n-3\n"));
  }

  @Test
  void uncheckedDivisionGivesTheSameResults(@TempDir Path temporary) throws Exception {
    Tools.need("clang");
    Path program =
        Files.writeString(temporary.resolve("p.pt"), "main(integer i) = write(read(0) / read(0))");
    assertThat(petitc().run("build", "--unchecked", program).status()).isZero();
    assertThat(Processes.run("-17 5", temporary.resolve("p")).out()).isEqualTo("-3\n");
  }

  /** If LLVM inlined the whole chain, it would need minutes. */
  @Test
  void aLongChainOfCallsIsCut() {
    String text =
        IntStream.range(1, 100)
            .mapToObj(i -> "f" + i + "(integer a) = f" + (i - 1) + "(a * 3) / 2\n")
            .collect(joining("", "f0(integer a) = a\n", "main(integer i) = f99(i)\n"));
    CheckedProgram program = Pipeline.analyze(Source.of("chain.pt", text)).value();
    String ir =
        Output.capture(
            out ->
                Pipeline.generate(
                    program,
                    Pass.at(2, false),
                    new EmitOptions(Linking.HOSTED, false, "", false),
                    out));
    assertThat(ir.lines().filter(it -> it.matches("define .*@_f\\d+\\(.* noinline .*")))
        .hasSizeBetween(5, 10);
  }
}
