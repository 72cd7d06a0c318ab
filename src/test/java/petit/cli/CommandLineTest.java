package petit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;
import static petit.testing.TestPrograms.FACTORIAL;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.input.BrokenInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.host.Console;
import petit.testing.Cli;
import petit.testing.Outcome;

class CommandLineTest {
  private static final String WARNS = "f(integer n) = n / 0";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--nonsense",
        "-O4",
        "-o",
        "--emit=pdf",
        "-l -t",
        "--check -o a",
        "a.pt b.pt",
        "--color=blue",
        "--out-dir d",
        "rnu a.pt",
        "run",
        "run --engine=jit a.pt",
        "build -",
        "eval",
        "generate --seed x",
        "compare --compiler=true --features=typos",
        "compare --compiler=true --random=-1",
        "compare --compiler=true --compiler=false",
        "compare --compiler=true --tutorial=7",
        "compare --compiler=true --tutorial=1 --weights=calls=2",
        "compare --compiler=true --tutorial=1 --weights=sizes=-1",
        "compare --compiler=true --tutorial=1 --features=sizes --weights=sizes=0",
        "grade --compiler=true",
        "grade --compiler=true --build=a --build=b class"
      })
  void wrongUseIsStatus2(String words) {
    Outcome outcome = petitc().run((Object[]) words.split(" "));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).startsWith("petitc: error: ").doesNotContain("Exception");
  }

  /** The empty string stands for the top-level command. */
  static Stream<String> commands() {
    return Stream.concat(Stream.of(""), Commands.all().getSubcommands().keySet().stream());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpWithExamples(String command) {
    Outcome outcome = petitc().run((Object[]) (command + " --help").strip().split(" "));
    assertThat(outcome.status()).isZero();
    assertThat(outcome.out()).startsWith(("Usage: petitc " + command).strip());
    // Only an editor starts the language server, so there is no example to type.
    assertThat(outcome.out().contains("Examples:"))
        .as("examples")
        .isEqualTo(!command.equals("lsp"));
  }

  @Test
  void version() {
    assertThat(petitc().run("-V").out()).matches("petitc \\d+\\.\\d+\\.\\d+\n");
  }

  @Test
  void noArgumentsOnATerminalShowUsage() {
    assertThat(petitc().onTerminal().run()).isEqualTo(new Outcome(2, "", Commands.SHORT_USAGE));
  }

  @Test
  void aMissingFileIsStatus3() {
    assertThat(petitc().run("@absent\u001B.pt"))
        .isEqualTo(
            new Outcome(
                3,
                "",
                "petitc: error: cannot read @absent<U+001B>.pt: no such file or directory\n"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBugIsStatus4WithOneLine(boolean overflowsStack) {
    OutputStream broken =
        new OutputStream() {
          @Override
          public void write(int b) {
            if (overflowsStack) {
              throw new StackOverflowError();
            }
            throw new IllegalStateException("planted");
          }
        };
    Outcome outcome = petitc().runInto(broken, FACTORIAL);
    assertThat(outcome.status()).isEqualTo(4);
    assertThat(outcome.err()).startsWith(Commands.version()).hasLineCount(1);
  }

  @Test
  void warningsCanBeHiddenOrFatal() {
    assertThat(petitc().input(WARNS).run("--check").status()).isZero();
    assertThat(petitc().input(WARNS).run("--check", "-w")).isEqualTo(Outcome.success(""));
    assertThat(petitc().input(WARNS).run("-Werror", "--error-format=tutorial"))
        .isEqualTo(new Outcome(1, "", "Line 1, column 18: division by zero\n"));
  }

  @Test
  void colourIsForTerminals() {
    Cli cli = petitc().input(WARNS);
    assertThat(cli.run().err()).doesNotContain("\u001B");
    assertThat(cli.onTerminal().run("-").err()).contains("\u001B[");
    assertThat(cli.onTerminal().with("NO_COLOR", 1).run("-").err()).isEqualTo(cli.run().err());
    assertThat(cli.onTerminal().run("--color=never").err()).isEqualTo(cli.run().err());
    assertThat(cli.run("--color=always").err().replaceAll("\u001B\\[[0-9;]*m", ""))
        .isEqualTo(cli.run().err());
  }

  @Test
  void evalPrintsEachValue() {
    assertThat(petitc().run("eval", "7-2-1, 2+3*4, if 0 then 1.5 else .5"))
        .isEqualTo(Outcome.success("4\n14\n0.5\n"));
    assertThat(petitc().input("5").run("eval", "factorial(read(0))", FACTORIAL))
        .isEqualTo(Outcome.success("120\n"));
  }

  @Test
  void evalReportsErrorsInItsOwnText() {
    assertThat(petitc().run("eval", "-1").err())
        .startsWith("<eval>:1:1: error:")
        .contains("no unary minus");
    assertThat(petitc().run("eval", "factorial(1.5)", FACTORIAL).err())
        .startsWith("<eval>:1:11: error: incompatible");
    assertThat(petitc().run("eval", "1, 1/(1-1)"))
        .isEqualTo(new Outcome(70, "1\n", "<eval>:1:5: runtime error: division by zero\n"));
  }

  @Test
  void withoutLlvmRunInterprets() {
    assertThat(petitc().withoutTools().input("12").run("run", FACTORIAL))
        .isEqualTo(Outcome.success("479001600\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"build -o /dev/null", "run --engine=native"})
  void aMissingToolSaysWhatToInstall(String words) {
    Outcome outcome = petitc().withoutTools().run((Object[]) (words + " " + FACTORIAL).split(" "));
    assertThat(outcome.status()).isEqualTo(3);
    assertThat(outcome.err()).contains("install LLVM");
  }

  @Test
  void runNeedsAMain() {
    Outcome outcome = petitc().input("f(integer n) = n").run("run", "-");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("there is no `main(integer i)` to run");
  }

  @Test
  void anInternalErrorShowsItsStackTraceOnRequest() {
    assertThat(failInside(Map.of()).lines())
        .singleElement()
        .asString()
        .contains("internal error", "PETITC_DEBUG=1");
    assertThat(failInside(Map.of("PETITC_DEBUG", "1"))).contains("internal error", "\tat petit.");
  }

  private static String failInside(Map<String, String> environment) {
    InputStream broken = new BrokenInputStream(new IllegalStateException("planted"));
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Main.run(new String[] {"-"}, new Console(broken, err, err, "", environment)))
        .isEqualTo(4);
    return err.toString(UTF_8);
  }
}
