package petit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Large files are parsed and written on several threads, which must never show. */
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
