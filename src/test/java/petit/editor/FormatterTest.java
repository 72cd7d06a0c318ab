package petit.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static petit.testing.Cli.petitc;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import petit.compiler.Pipeline;
import petit.compiler.ast.Program;
import petit.compiler.source.Source;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;
import petit.course.generator.Generator;
import petit.course.generator.GeneratorOption;
import petit.editor.format.Formatter;
import petit.testing.Outcome;

/** Seeded properties of the formatter, over random programs with comments between any tokens. */
class FormatterTest {
  private static final List<String> SPACES =
      List.of(" ", " ", "\n", "\n\n\n", "\t", "\n  ", "\u00A0");
  private static final List<String> COMMENTS =
      List.of(
          "/**/",
          "/* é😀 */",
          "/* two\n   lines */",
          "/* " + "long ".repeat(12) + "*/",
          "/*/ /* */");

  @Property(seed = "1", tries = 600)
  void onlyWhiteSpaceChangesAndFormattingIsIdempotent(@ForAll long seed) {
    String text = scrambled(seed, seed % 3 == 0 ? 60 : seed % 3 == 1 ? 10 : 2);
    String formatted = format(text);
    assertThat(words(formatted)).isEqualTo(words(text));
    assertThat(format(formatted)).isEqualTo(formatted);
    assertThat(formatted.replaceAll("(?s)/\\*.*?(\\*/|$)", "c"))
        .doesNotContain(" \n", "\t", "\n\n\n");
  }

  @Property(seed = "2", tries = 50)
  void theTreeIsTheSame(@ForAll long seed) {
    String text = scrambled(seed, 20);
    assertThat(petitc().input(format(text)).run("-t").out())
        .startsWith("Program")
        .isEqualTo(petitc().input(text).run("-t").out());
  }

  @Property(seed = "3", tries = 200)
  void withoutCommentsTheOldLayoutDoesNotMatter(@ForAll long seed) {
    String text = scrambled(seed, 0);
    String formatted = format(text);
    assertThat(format(String.join(" ", words(text)))).isEqualTo(formatted);
  }

  @Property(seed = "4", tries = 200)
  void aCommentThatEndsALineStillDoes(@ForAll long seed) {
    String text = scrambled(seed, 10).replaceAll("/\\*\\*/\n", "/*end*/\n");
    assertThat(format(text)).doesNotContainPattern("/\\*end\\*/[^\n]");
  }

  @Property(seed = "5", tries = 100)
  void theLineEndsAreKept(@ForAll long seed) {
    String text = scrambled(seed, 10) + "\n";
    for (String end : List.of("\r\n", "\r")) {
      assertThat(format(text.replace("\n", end))).isEqualTo(format(text).replace("\n", end));
    }
  }

  @Property(seed = "6", tries = 200)
  void aMisleadingLayoutKeepsItsWarning(@ForAll long seed) {
    String text = scrambled(seed, 0);
    String formatted = petitc().input(text).run("fmt").out();
    assertThat(words(formatted)).isEqualTo(words(text));
    assertThat(layoutWarnings(formatted)).isEqualTo(layoutWarnings(text));
    assertThat(petitc().input(formatted).run("fmt").out()).isEqualTo(formatted);
  }

  private static long layoutWarnings(String text) {
    return petitc()
        .input(text)
        .run("--check", "--error-format=json")
        .err()
        .lines()
        .filter(it -> it.contains("misleading-indentation"))
        .count();
  }

  @Example
  void aResultThatLostATokenIsRefused() {
    Program whole = Pipeline.parse(Source.of("a.pt", "f(integer n) = n\ng(integer n) = n")).value();
    Program half = new Program(whole.source(), whole.functions().subList(0, 1), Set.of());
    assertThatIllegalStateException()
        .isThrownBy(() -> Formatter.format(half))
        .withMessageEndingWith("a.pt:2");
  }

  @Example
  void theTextOfADeepExpressionGrowsLinearly() {
    int depth = 49_000;
    String text = "f(integer n) = " + "(1 + f(".repeat(depth) + "n" + "))".repeat(depth);
    Outcome outcome = petitc().input(text).run("fmt");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.out().length()).isBetween(text.length(), 50 * text.length());
  }

  private static String format(String text) {
    var parsed = Pipeline.parse(Source.of("", text));
    assertThat(parsed.hasErrors()).as(text).isFalse();
    return Formatter.format(parsed.value(), function -> false);
  }

  /** The tokens and the comments. */
  private static List<String> words(String text) {
    return TokenReader.all(Source.of("", text)).stream()
        .filter(token -> token.kind() != TokenKind.UNUSUAL_SPACE)
        .map(Token::text)
        .toList();
  }

  /** A random program, with random space, and comments in that percentage of its gaps. */
  static String scrambled(long seed, int percent) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (String word : words(Generator.program(seed, EnumSet.allOf(GeneratorOption.class)))) {
      if (!word.startsWith("/*")) {
        text.append(gap(random, percent)).append(word);
      }
    }
    text.append(gap(random, percent));
    return text + (percent > 0 && random.nextInt(10) == 0 ? "/* never closed\n" : "");
  }

  private static String gap(Random random, int percent) {
    StringBuilder gap = new StringBuilder(SPACES.get(random.nextInt(SPACES.size())));
    while (random.nextInt(100) < percent) {
      gap.append(COMMENTS.get(random.nextInt(COMMENTS.size())));
      gap.append(random.nextInt(4) == 0 ? "" : SPACES.get(random.nextInt(SPACES.size())));
    }
    return gap.toString();
  }
}
