package petit.compiler.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import petit.compiler.Pipeline;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Operator;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.errors.SyntaxError;
import petit.course.generator.Generator;
import petit.course.generator.GeneratorOption;

/** Seeded properties of the lexer, the parser and the checker on wrong input. */
class FrontEndTest {
  private static final Map<TokenKind, String> SPELLINGS = spellings();

  private static Map<TokenKind, String> spellings() {
    List<String> words = Stream.of(TokenKind.values()).map(TokenKind::spelling).toList();
    Map<TokenKind, String> spellings = new EnumMap<>(TokenKind.class);
    for (Token token : TokenReader.all(Source.of("", String.join(" ", words) + " x 1 .5 -"))) {
      spellings.put(token.kind(), token.text());
    }
    return spellings;
  }

  @Property(seed = "1", tries = 1500)
  void anyBytesGiveAnAnswer(@ForAll byte[] bytes) {
    FrontEndFuzzer.fuzzerTestOneInput(bytes);
  }

  @Property(seed = "2", tries = 1500)
  void anyPiecesGiveAnAnswer(@ForAll("pieces") List<String> pieces) {
    FrontEndFuzzer.fuzzerTestOneInput(String.join("", pieces).getBytes(UTF_8));
  }

  @Provide
  Arbitrary<List<String>> pieces() {
    List<String> pieces = new ArrayList<>(SPELLINGS.values());
    pieces.addAll(
        List.of(
            "f(integer n) = ",
            "main",
            " ",
            "\n",
            "\r",
            "\t",
            "/*",
            "*/",
            "//",
            "\"",
            "\\",
            "{",
            "}",
            "_",
            "é",
            "😀",
            "\u00A0",
            "\u2028",
            "\u001B"));
    return Arbitraries.of(pieces).list().ofMaxSize(40);
  }

  @Property(seed = "3", tries = 1000)
  void aDamagedProgramGivesAnAnswer(@ForAll long seed) {
    FrontEndFuzzer.fuzzerTestOneInput(damaged(seed).getBytes(UTF_8));
  }

  @Test
  void operatorsHaveThePrecedenceThatTheGrammarGivesThem() {
    for (Operator first : Operator.values()) {
      for (Operator second : Operator.values()) {
        String text = "1 " + first.sign() + " 2 " + second.sign() + " 3";
        Program tree = Pipeline.parseExpressions(Source.of("", text)).value();
        assertThat(((Binary) tree.functions().get(0).body()).operator())
            .as(text)
            .isEqualTo(second.precedence() > first.precedence() ? first : second);
      }
    }
  }

  @Test
  void theLexerReadsEachSpellingAsItsKind() {
    assertThat(Stream.of(TokenKind.values()).filter(kind -> !kind.spelling().isEmpty()))
        .isNotEmpty()
        .allMatch(kind -> new TokenReader(Source.of("", kind.spelling())).next().kind() == kind);
  }

  @Property(seed = "5", tries = 1000)
  void oneDamagedFunctionCostsNoOtherItsChecks(@ForAll long seed) {
    String text =
        "first(integer n) = n * 2.0\n" + damaged(seed) + "\nlast(integer n) = first(n, n)\n";
    Source source = Source.of("", text);
    assertThat(Pipeline.analyze(source).diagnostics())
        .as(text)
        .anyMatch(
            it ->
                it.code() == ErrorCode.ARGUMENT_COUNT
                    && source.position(it.span().start()).line() == 3);
  }

  @Property(seed = "4", tries = 600)
  void theExpectedTokensAreThoseThatTheParserTakes(@ForAll long seed) {
    String text = damaged(seed) + " =";
    SyntaxError error =
        SyntaxError.find(Source.of("", text), ParseGoal.PROGRAM, new Span(0, text.length()));
    String prefix = text.substring(0, error.found().start()) + " ";
    Set<TokenKind> taken = EnumSet.noneOf(TokenKind.class);
    SPELLINGS.forEach(
        (kind, spelling) -> {
          if (!stopsAt(prefix + spelling, prefix.length())) {
            taken.add(kind);
          }
        });
    if (!Pipeline.parse(Source.of("", prefix)).hasErrors()) {
      taken.add(TokenKind.END);
    }
    assertThat(error.expected()).as(prefix).isEqualTo(taken);
  }

  /** Whether CUP's own parser, with none of our code around it, is stuck at the offset. */
  @SuppressWarnings("deprecation")
  private static boolean stopsAt(String text, int offset) {
    TokenReader tokens = new TokenReader(Source.of("", text));
    Grammar grammar =
        new Grammar() {
          @Override
          public java_cup.runtime.Symbol scan() {
            Token token = tokens.next();
            return new java_cup.runtime.Symbol(
                token.kind().terminal(token.text()), token.start(), token.end(), token.text());
          }

          @Override
          public void syntax_error(java_cup.runtime.Symbol found) {
            throw new IllegalArgumentException("at " + found.left);
          }
        };
    grammar.symbolFactory = new java_cup.runtime.DefaultSymbolFactory();
    grammar.tree = new TreeBuilder(0);
    try {
      grammar.parse();
      return false;
    } catch (Exception e) {
      assertThat(e).isInstanceOf(IllegalArgumentException.class);
      return e.getMessage().equals("at " + offset);
    }
  }

  /** A valid program with one token deleted, swapped with the next, or inserted. */
  private static String damaged(long seed) {
    Source valid = Source.of("", Generator.program(seed, EnumSet.allOf(GeneratorOption.class)));
    List<String> words = new ArrayList<>(TokenReader.all(valid).stream().map(Token::text).toList());
    Random random = new Random(seed);
    int at = random.nextInt(words.size() - 1);
    switch (random.nextInt(3)) {
      case 0 -> words.remove(at);
      case 1 -> Collections.swap(words, at, at + 1);
      default ->
          words.add(at, List.copyOf(SPELLINGS.values()).get(random.nextInt(SPELLINGS.size())));
    }
    return String.join(" ", words);
  }

  /** A student may add a sign to the lexer and forget the rest. It must not be taken for a plus. */
  @Test
  void anOperatorThatOnlyTheLexerKnowsIsNamed() {
    assertThatThrownBy(() -> TokenKind.OPERATOR.terminal("<"))
        .hasMessageContaining("< needs an Operator");
  }
}
