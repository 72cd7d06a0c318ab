package petit.compiler.syntax;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import petit.compiler.Pipeline;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Edit;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.text.Resources;

class AdviceTest {
  /** {@code repaired} is the program itself where there is no repair. */
  record Mistake(String program, String repaired, String help) {}

  static List<Mistake> mistakes() throws IOException {
    List<Mistake> mistakes = new ArrayList<>();
    Map<String, String> programs = new LinkedHashMap<>();
    String last = "";
    for (String line : Files.readAllLines(Path.of("src/test/resources/mistakes.txt"))) {
      String text = line.replaceFirst("^. ", "").replace('⏎', '\n');
      if (line.startsWith("  ") || line.startsWith("= ")) {
        last = line.startsWith("  ") ? text : last;
        programs.put(last, text);
      } else if (line.startsWith("> ")) {
        programs.forEach((program, repaired) -> mistakes.add(new Mistake(program, repaired, text)));
        programs.clear();
      }
    }
    return mistakes;
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeGetsItsAdviceWithAnyLineEnds(Mistake mistake) {
    for (String end : List.of("\n", "\r\n")) {
      Source source = Source.of("", (mistake.program() + "\n").replace("\n", end));
      Diagnostic first = Pipeline.analyze(source).diagnostics().get(0);
      assertThat(requireNonNullElse(first.help(), "none")).isEqualTo(mistake.help());
      Edit edit = requireNonNullElse(first.repair(), new Edit(Span.at(0), ""));
      assertThat(
              new StringBuilder(source.text())
                  .replace(edit.span().start(), edit.span().end(), edit.text()))
          .hasToString((mistake.repaired() + "\n").replace("\n", end));
    }
  }

  @Test
  void everyAdviceHasItsExample() throws IOException {
    List<String> given = mistakes().stream().map(Mistake::help).toList();
    List<String> advice =
        Resources.text("advice.txt").lines().filter(line -> line.startsWith("> ")).toList();
    assertThat(advice)
        .filteredOn(
            line -> {
              String pattern =
                  Pattern.quote(line.substring(2)).replaceAll("\\$\\+?\\d", "\\\\E.+\\\\Q");
              return given.stream().noneMatch(help -> help.matches(pattern));
            })
        .containsExactly(
            "> `eval` takes only expressions; define the function in a file, and name that file after them");
  }

  @ParameterizedTest
  @CsvSource({
    "Main, rename `Main` to `main`",
    "MAIN, rename `MAIN` to `main`",
    "mian, rename `mian` to `main`",
    "min, add one",
    "gain, add one"
  })
  void aMisspeltMainIsPointedOut(String name, String help) {
    assertThat(petitc().input(name + "(integer i) = 0").run("run", "-").err())
        .contains("help: " + help);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "factorial(1, 2) | it is declared as `factorial(integer n)`",
        "factorial(1.0) | Petit never converts numbers; write 1",
        "fib(3) | name the file that defines `fib`",
        "pi * 2 | Petit has no variables or constants",
        "f(integer n) = n | `eval` takes only expressions",
        "x = 1 | Petit has no"
      })
  void evalGivesHelpToo(String expression, String help) {
    assertThat(petitc().run("eval", expression, "test-programs/factorial.pt").err())
        .contains("help: " + help);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "f(double x) = x * 0.5f⏎main(integer i) = 0 | 1:22 | Line 2, column 1: expected `(`",
        "f(integer x) = 3x + 1 | 1:17 | Line 1, column 19: expected `(`",
        "f(integer x) = 2f(x - 1) | 1:17 | Line 1, column 19: expected a type",
        "f(integer x) = x⏎end⏎main(integer i) = 0 | 2:1 | Line 3, column 1: expected `(`"
      })
  void aStrayNameIsTheErrorButTheTutorialFormatKeepsTheParsersPlace(
      String program, String place, String parsers) {
    String text = program.replace('⏎', '\n');
    assertThat(petitc().input(text).run("--check").err())
        .startsWith("<stdin>:" + place + ": error: expected an operator, but found the name");
    assertThat(petitc().input(text).run("--error-format=tutorial").err()).startsWith(parsers);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "for (i = 0; i < n; i++) { write(i); } ~ no loops",
        "se n então 1 senão 0 ~ the keywords are",
        "|n - 1| + |n| ~ absolute value"
      })
  void eachFunctionGetsAHelpOnce(String body, String help) {
    String text = "f(integer n) = " + body + "\ng(integer n) = " + body;
    assertThat(petitc().input(text).run("--check").err().lines())
        .filteredOn(line -> line.contains("help:"))
        .hasSize(2)
        .allMatch(line -> line.contains(help));
  }

  @Test
  void evalWithTheFileFirstIsToldTheOrder() {
    assertThat(petitc().run("eval", "test-programs/factorial.pt", "factorial(5)").err())
        .contains("the expressions come first");
  }
}
