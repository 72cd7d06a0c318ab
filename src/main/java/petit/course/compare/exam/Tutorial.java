package petit.course.compare.exam;

import static petit.course.compare.exam.Feature.*;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The course's six tutorials: what the student's compiler prints in each, and its exercises. */
public enum Tutorial {
  LEXER(Stage.TOKENS, lexer()),
  LEXER_STATES(
      Stage.TOKENS, lexer(part(COMMENTS, "2.1", "comments"), part(STRINGS, "2.2", "strings"))),
  CALCULATOR(
      Stage.EVAL,
      part(LITERALS, "", "the calculator that tutorial 3 starts from"),
      part(PARENTHESES, "3.1", "parentheses"),
      part(ARITHMETIC, "3.2", "precedence and associativity"),
      part(LISTS, "3.3", "expressions separated by commas"),
      part(IF, "3.4", "if-then-else"),
      part(ERRORS, "3.5", "syntax errors, with line and column")),
  PARSER(
      Stage.AST,
      part(LITERALS, "4.1 or 4.2", "building the tree and showing it"),
      part(PARAMETERS, "4.1", "the actions that build the tree"),
      part(ARITHMETIC, "4.1", "the actions that build the tree"),
      part(CALLS, "4.1", "the actions that build the tree"),
      part(IF, "4.1", "the actions that build the tree"),
      part(DOUBLES, "4.1", "the actions that build the tree"),
      part(FUNCTIONS, "4.3", "several functions"),
      part(ERRORS, "4.2", "showing the tree, and only of a right program")),
  CHECKER(
      Stage.SYMBOLS,
      part(LITERALS, "", "the tree of tutorial 4"),
      part(DECLARATIONS, "5.1", "names declared twice"),
      part(CALLS, "5.3", "checking calls"),
      part(TYPES, "5.4", "types"),
      part(VARIABLES, "5.5", "undeclared variables"),
      part(POSITIONS, "5.2", "the line and column of an error")),
  GENERATOR(
      Stage.LLVM,
      part(LITERALS, "", "the generator that tutorial 6 starts from"),
      part(PARAMETERS, "6.2", "identifiers"),
      part(ARITHMETIC, "6.4", "addition, subtraction and division"),
      part(CALLS, "6.5", "calls"),
      part(IF, "6.6", "if-then-else"),
      new Part(RECURSION, null),
      new Part(EFFECTS, null));

  /** Exercises 6.3 and 6.4 are both tested by the feature {@code arithmetic}. */
  public static final Exercise MULTIPLICATION = new Exercise("6.3", "multiplication");

  /** A feature and its exercise. The exercise is null if the feature only combines earlier ones. */
  private record Part(Feature feature, @Nullable Exercise exercise) {}

  private final Stage stage;

  @SuppressWarnings("ImmutableEnumChecker") // List.of returns an immutable list.
  private final List<Part> parts;

  Tutorial(Stage stage, Part... parts) {
    this.stage = stage;
    this.parts = List.of(parts);
  }

  private static Part[] lexer(Part... more) {
    Stream<Part> first =
        Stream.of(
            part(LITERALS, "1.1", "the values of numbers"),
            part(DOUBLES, "1.1", "the values of numbers"),
            part(IDENTIFIERS, "1.2", "identifiers"),
            part(KEYWORDS, "1.3", "keywords"),
            part(SPACES, "1.4", "white space"),
            part(PUNCTUATION, "1.5", "punctuation"),
            part(ERRORS, "1.6", "stray characters, with line and column"));
    return Stream.concat(first, Stream.of(more)).toArray(Part[]::new);
  }

  private static Part part(Feature feature, String number, String title) {
    return new Part(feature, new Exercise(number, title));
  }

  public static Tutorial number(int number) {
    return values()[number - 1];
  }

  public int number() {
    return List.of(values()).indexOf(this) + 1;
  }

  /** The last tutorial of the given stage. */
  public static Tutorial of(Stage stage) {
    return Stream.of(values()).filter(it -> it.stage == stage).reduce((a, b) -> b).orElseThrow();
  }

  public Stage stage() {
    return stage;
  }

  /** The features that this tutorial requires. Each depends on the ones before it. */
  public List<Feature> features() {
    return Stream.concat(parts.stream().map(Part::feature), Stream.of(SIZES)).toList();
  }

  /** The exercise that asks for the feature, or null if no single one does. */
  public @Nullable Exercise exercise(Feature feature) {
    for (Part part : of(stage).parts) {
      if (part.feature() == feature) {
        return part.exercise();
      }
    }
    return null;
  }
}
