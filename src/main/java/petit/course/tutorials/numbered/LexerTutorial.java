package petit.course.tutorials.numbered;

import static petit.course.tutorials.exam.Construct.COMMENT;
import static petit.course.tutorials.exam.Construct.DECIMAL;
import static petit.course.tutorials.exam.Construct.ESCAPE;
import static petit.course.tutorials.exam.Construct.INVALID_STRING;
import static petit.course.tutorials.exam.Construct.KEYWORD;
import static petit.course.tutorials.exam.Construct.KEYWORD_IN_NAME;
import static petit.course.tutorials.exam.Construct.NAME;
import static petit.course.tutorials.exam.Construct.NATURAL;
import static petit.course.tutorials.exam.Construct.NEW_LINE;
import static petit.course.tutorials.exam.Construct.PUNCTUATION;
import static petit.course.tutorials.exam.Construct.SPACE;
import static petit.course.tutorials.exam.Construct.STRAY_CHARACTER;
import static petit.course.tutorials.exam.Construct.STRING;
import static petit.course.tutorials.exam.Construct.TAB;
import static petit.course.tutorials.exam.Series.cycle;
import static petit.course.tutorials.exam.Series.each;
import static petit.course.tutorials.exam.Series.letters;
import static petit.course.tutorials.exam.Syllabus.topic;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import petit.compiler.source.Source;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.course.generator.GeneratorOption;
import petit.course.judge.Fault;
import petit.course.judge.Problem;
import petit.course.judge.Problem.Kind;
import petit.course.tutorials.answer.CompilerHabits;
import petit.course.tutorials.answer.Expectation;
import petit.course.tutorials.answer.TokenClass;
import petit.course.tutorials.answer.TokenLine;
import petit.course.tutorials.answer.TokenListing;
import petit.course.tutorials.exam.Cause;
import petit.course.tutorials.exam.Constructs;
import petit.course.tutorials.exam.Exercise;
import petit.course.tutorials.exam.Feature;
import petit.course.tutorials.exam.OutputStage;
import petit.course.tutorials.exam.Probe;
import petit.course.tutorials.exam.Sample;
import petit.course.tutorials.exam.Series;
import petit.course.tutorials.exam.Syllabus;
import petit.course.tutorials.exam.Syllabus.Topic;
import petit.course.tutorials.exam.TestCase;
import petit.course.tutorials.exam.Tutorial;

/**
 * Tutorials 1 and 2. The lexer prints a line for each token, and reports each stray character with
 * its line and column. Tutorial 2 adds comments and strings.
 */
final class LexerTutorial extends Tutorial {
  private static final Exercise NUMBERS = new Exercise("1.1", "the values of numbers");

  private static final List<Topic> TOPICS =
      List.of(
          topic(Feature.LITERALS, NUMBERS, NATURAL),
          topic(Feature.DOUBLES, NUMBERS, DECIMAL),
          topic(Feature.IDENTIFIERS, new Exercise("1.2", "identifiers"), NAME),
          topic(Feature.KEYWORDS, new Exercise("1.3", "keywords"), KEYWORD, KEYWORD_IN_NAME),
          topic(Feature.SPACES, new Exercise("1.4", "white space"), SPACE, TAB, NEW_LINE),
          topic(Feature.PUNCTUATION, new Exercise("1.5", "punctuation"), PUNCTUATION),
          topic(
              Feature.ERRORS,
              new Exercise("1.6", "stray characters, with line and column"),
              STRAY_CHARACTER),
          topic(Feature.COMMENTS, new Exercise("2.1", "comments"), COMMENT),
          topic(Feature.STRINGS, new Exercise("2.2", "strings"), STRING));

  /** The feature that has the rule for each class of token. */
  private static final Map<TokenClass, Feature> RULES =
      Map.of(
          TokenClass.NATURAL, Feature.LITERALS,
          TokenClass.DECIMAL, Feature.DOUBLES,
          TokenClass.IDENTIFIER, Feature.IDENTIFIERS,
          TokenClass.SIGN, Feature.PUNCTUATION);

  LexerTutorial(int number) {
    super(
        number,
        number == 1 ? "the lexer" : "comments and strings",
        OutputStage.TOKENS,
        Syllabus.of(
            TOPICS.stream()
                .filter(it -> number == 2 || it.exercise().number().startsWith("1."))
                .toList()));
  }

  @Override
  protected Set<GeneratorOption> randomPrograms(Feature feature) {
    return feature == Feature.PUNCTUATION
        ? WholePrograms.basicsAnd(GeneratorOption.EFFECTS)
        : Set.of();
  }

  @Override
  public List<Series> largePrograms() {
    return List.of(
        new Series(
            "a number of %d digits", Feature.LITERALS, Series.NAME, n -> cycle("1234567890", n)),
        new Series(
            "a decimal of %d places",
            Feature.DOUBLES, Series.NAME, n -> "0." + cycle("1234567890", n)),
        new Series("a name of %d letters", Feature.IDENTIFIERS, Series.TEXT, Series::letters),
        new Series("%d tokens", Feature.PUNCTUATION, 10 * Series.TEXT, n -> cycle("(a+1)", n)),
        new Series(
            "an error in column %d", Feature.ERRORS, Series.TEXT, n -> " ".repeat(n - 1) + "#"),
        new Series(
            "an error on line %d", Feature.ERRORS, Series.TEXT, n -> "\n".repeat(n - 1) + "#"),
        new Series("%d errors", Feature.ERRORS, Series.DEPTH, n -> each(n, i -> "a #", "\n")),
        new Series(
            "a comment of %d letters",
            Feature.COMMENTS, 5 * Series.TEXT, n -> "/*" + letters(n) + "*/ a"),
        new Series(
            "a string of %d letters", Feature.STRINGS, Series.TEXT, n -> "\"" + letters(n) + "\""),
        new Series(
            "a string of %d escapes",
            Feature.STRINGS, Series.NAME, n -> "\"" + "\\n".repeat(n) + "\""));
  }

  @Override
  protected Expectation expect(Sample sample, Source source, long callLimit) {
    return new TokenListing(source);
  }

  /** A lexer that counts from 0 has one mistake, which should not hide its others. */
  @Override
  public CompilerHabits learn(CompilerHabits habits, Probe compiler) throws IOException {
    return habits.withShifts(compiler.answerTo("#\n"));
  }

  @Override
  public boolean isSolvedBy(Probe compiler) throws IOException {
    if (compiler.answerTo(Probe.PLAIN).lines().stream()
        .noneMatch(it -> TokenLine.isToken(it) && it.length() > 1)) {
      return false;
    }
    boolean skipsComments =
        compiler.answerTo("4321\n").out().contains("4321")
            && !compiler.answerTo("/* 4321 */\n").out().matches("(?s).*\\w\\W{1,3}4321.*");
    return number() == 1 || skipsComments || compiler.answerTo("\"a\"\n").out().contains("STR");
  }

  @Override
  public Constructs constructs(TestCase test) {
    return constructsIn(test.sample().text());
  }

  private static Constructs constructsIn(String text) {
    Constructs found = new Constructs();
    int end = 0;
    for (Token token : TokenListing.tokensOf(Source.of("", text))) {
      TokenKind kind = token.kind();
      found.add(
          switch (kind) {
            case NATURAL -> NATURAL;
            case DECIMAL -> DECIMAL;
            case IDENTIFIER -> NAME;
            case STRING, BAD_STRING, OPEN_STRING -> STRING;
            case COMMENT, OPEN_COMMENT -> COMMENT;
            case BAD_CHARACTER -> STRAY_CHARACTER;
            default -> kind.isKeyword() ? KEYWORD : PUNCTUATION;
          });
      found.addIf(
          kind == TokenKind.IDENTIFIER
              && token.text().matches("(?i).*" + TokenKind.keywordPattern() + ".*"),
          KEYWORD_IN_NAME);
      found.addIf(kind == TokenKind.STRING && token.text().contains("\\"), ESCAPE);
      found.addIf(kind == TokenKind.BAD_STRING || kind == TokenKind.OPEN_STRING, INVALID_STRING);
      found.addIf(text.substring(end, token.start()).contains(" "), SPACE);
      end = token.end();
    }
    found.addIf(text.substring(end).contains(" "), SPACE);
    found.addIf(text.contains("\t"), TAB);
    found.addIf(text.lines().count() > 1, NEW_LINE);
    return found;
  }

  /**
   * A wrong token, or an error where there is none, is not the fault of a stray character nearby.
   */
  @Override
  public Cause diagnose(TestCase smallest, Fault fault) {
    Cause usual = super.diagnose(smallest, fault);
    Problem problem = fault.problem();
    Feature rule =
        problem == Problem.STRAY_IN_TOKEN ? RULES.get((TokenClass) fault.subjects().get(0)) : null;
    String text = smallest.sample().text();
    if (problem == Problem.TOKENS_ON_ONE_LINE) { // The first of them lacks its line end.
      text = TokenListing.tokensOf(Source.of("", text)).get(0).text();
    }
    Constructs tokens = constructsIn(text);
    boolean followsError =
        problem == Problem.NO_TOKENS_AFTER_ERROR || problem == Problem.TOKEN_AFTER_MESSAGE;
    if (fault.kind() == Kind.REJECTED || (fault.kind() == Kind.WRONG_OUTPUT && !followsError)) {
      tokens.remove(STRAY_CHARACTER);
    }
    return usual.in(
        rule != null
            ? syllabus().exercise(rule)
            : tokens.kinds().isEmpty() ? usual.exercise() : syllabus().lastExercise(tokens));
  }
}
