package petit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.compiler.Pipeline;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.optimizer.Pass;
import petit.compiler.source.Source;
import petit.compiler.text.Output;
import petit.driver.CompileOptions;
import petit.driver.CompileResult;
import petit.driver.Driver;
import petit.driver.LargeFileCompiler;
import petit.driver.WarningMode;
import petit.testing.Tools;

/** Large files are parsed and written on several threads, which must never show. */
@Tag("slow")
class LargeFileTest {
  private static final int FUNCTIONS = 9001;

  private static String function(int number) {
    return "f" + number + "(integer n) = if n then n * " + number + " else (n + 1) / 3 + 1000000\n";
  }

  private static String functions(int from, int to) {
    return IntStream.range(from, to).mapToObj(LargeFileTest::function).collect(joining());
  }

  @Test
  void theModuleIsItsFunctionsInOrder() {
    String header = "; Compiled from Petit by petitc.\n";
    StringBuilder expected = new StringBuilder(header);
    for (int from = 0; from < FUNCTIONS; from += 500) {
      String part = Petit.compile("", functions(from, Math.min(from + 500, FUNCTIONS))).output();
      expected.append(part.substring(header.length()));
    }
    assertThat(Petit.compile("", functions(0, FUNCTIONS)).output()).isEqualTo(expected.toString());
  }

  @Test
  void supportIsWrittenWhicheverThreadNeedsIt() {
    String text = functions(0, 2500) + "g(integer n) = get(n)\n" + functions(2500, FUNCTIONS);
    assertThat(Petit.compile("", text).output()).containsOnlyOnce("define weak i32 @_get(");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "g(integer n) = n / 0\n%sh(integer n) = 1 + h(n)",
        "main(integer i) = write(7 / i) + set(1, get(2))",
        "main /* unforeseen */ (integer i) = 1",
        "/* main(integer i) */ domain(integer i) = 1",
        "get(integer n) = n\nmain(integer i) = get(1)",
        "loud(integer n) = write(n)\nquiet(integer n) = n\n%s"
            + "a(integer n) = if n then a(n - 1) + a(n - 2) else loud(n)\n"
            + "b(integer n) = if n then b(n - 1) + b(n - 2) else quiet(n)\nmain(integer i) = a(3) + b(3)",
        "half(double x) = x / 2.0\nsign(double x) = 1\n%sg(double x) = write(half(x)) + sign(x)"
      })
  void thePiecesGiveWhatTheWholeFileDoes(String more) {
    String text = functions(0, FUNCTIONS) + more.formatted(functions(FUNCTIONS, FUNCTIONS + 2000));
    Source source = Source.of("", text);
    boolean givesUp = more.contains("/*") || more.startsWith("get");
    for (int level = 0; level <= 2; level += 2) {
      List<Pass> passes = Pass.at(level, false);
      var made = LargeFileCompiler.compile(source, passes, EmitOptions.PLAIN);
      assertThat(made == null).isEqualTo(givesUp);
      if (made != null) {
        String expected =
            Output.capture(
                out ->
                    Pipeline.generate(
                        Pipeline.analyze(source).value(), passes, EmitOptions.PLAIN, out));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        made.value().accept(bytes);
        assertThat(bytes.toString(UTF_8).equals(expected)).isTrue();
        assertThat(made.diagnostics()).isEqualTo(Pipeline.analyze(source).diagnostics());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "g(integer n) = n + 1.5|true",
        "g(integer n) = f1(n, n) + m + f12x(n) + n / 0|true",
        "f7(double x) = x|true",
        "main(double x) = x|true",
        "g(integer n) = f9000(n)|false",
        "g(integer n) = f9000|false",
        "g(integer n) = n +|true",
        "g(integer n) = * n|true",
        "g(integer n) = f3999 n|true",
        "g(integer n) = f1 n|true",
        "g(integer n) = n # 2|true",
        "g(int n) = n|false"
      })
  void errorsAreThoseOfTheWholeFile(String wrong, boolean inPieces) {
    String caller = "\nh(integer n) = g(n) + f7(n) + 2.0\n";
    Source source =
        Source.of("", functions(0, 4000) + wrong + "\n" + functions(4000, FUNCTIONS) + caller);
    List<Diagnostic> expected = Pipeline.analyze(source).diagnostics();
    assertThat(LargeFileCompiler.check(source) != null).isEqualTo(inPieces);
    assertThat(Driver.check(source, WarningMode.SHOW).diagnostics())
        .isNotEmpty()
        .isEqualTo(expected);
    CompileResult compiled = Driver.compile(source, CompileOptions.DEFAULT);
    assertThat(compiled.diagnostics()).isEqualTo(expected);
    assertThat(compiled.exists()).isFalse();
  }

  /** Most mistakes are put next to a cut, where a piece knows least about them. */
  @Test
  void aSyntaxErrorAnywhereGetsTheMessagesOfTheWholeFile() {
    String text = functions(0, 4500);
    String[] mistakes = {
      "+", "(", ")", "f7", "get", "if", "=", "integer", "\n", "{", "_", "\"", "\"\"\"", "/*", "//",
      "\u00A0", "1.5", ""
    };
    Random random = new Random(1);
    int inPieces = 0;
    int tries = Tools.seeds(100);
    for (int i = 0; i < tries; i++) {
      int cut = 0;
      for (int pieces = random.nextInt(10); pieces > 0; pieces--) {
        int next = text.indexOf('\n', cut + (1 << 15)) + 1;
        cut = next == 0 ? text.length() : next;
      }
      int at = Math.min(Math.max(0, cut - 70 + random.nextInt(100)), text.length());
      int end = Math.min(at + random.nextInt(3), text.length());
      String mistake = mistakes[random.nextInt(mistakes.length)];
      Source source = Source.of("", text.substring(0, at) + mistake + text.substring(end));
      StageResult<?> found = LargeFileCompiler.check(source);
      if (found != null) {
        inPieces++;
        assertThat(found.diagnostics())
            .as("%s at %d", mistake, at)
            .isEqualTo(Pipeline.analyze(source).diagnostics());
      }
    }
    assertThat(inPieces).isGreaterThan(tries / 2);
  }

  @Test
  void adviceKnowsAFunctionThatIsHundredsOfLinesAway() {
    Source source = Source.of("", functions(0, FUNCTIONS) + "g(integer n) = f8300 n");
    assertThat(LargeFileCompiler.check(source).diagnostics())
        .singleElement()
        .extracting(Diagnostic::help)
        .asString()
        .contains("f8300(...)");
  }

  @Test
  void mistakesInTwoPiecesSendTheFileTheOrdinaryWay() {
    String wrong = "g(integer n) = {n}\n";
    assertThat(LargeFileCompiler.check(Source.of("", wrong + functions(0, FUNCTIONS) + wrong)))
        .isNull();
  }

  @Test
  void aClashBetweenPiecesIsFound() {
    for (String wrong : List.of(function(1), "g(integer n) = nowhere(n)")) {
      assertThat(Petit.compile("", functions(0, FUNCTIONS) + wrong).diagnostics())
          .extracting(Petit.Message::line)
          .containsExactly(FUNCTIONS + 1);
    }
  }

  @Test
  void aCommentIsNeverCut() {
    String text =
        function(0) + "/*\n" + functions(1, FUNCTIONS) + "g(integer n) = 1 /* */\n" + function(1);
    assertThat(Petit.compile("", text)).isEqualTo(Petit.compile("", functions(0, 2)));
  }

  @Test
  void diagnosticsKeepTheirPlaces() {
    assertThat(Petit.compile("", functions(0, FUNCTIONS) + "g(integer n) = *").diagnostics())
        .extracting(Petit.Message::line)
        .containsExactly(FUNCTIONS + 1);
    assertThat(Petit.compile("", functions(0, FUNCTIONS) + "/* open").diagnostics())
        .extracting(Petit.Message::code)
        .containsExactly("unterminated-comment");
  }
}
