package petit.compare;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.generator.Ingredient;

/**
 * The groups of programs, in the order in which a student builds a compiler. A group's programs use
 * its own feature and the basic ones before it. Its graded set is in {@code
 * resources/petit/compare}.
 */
public enum Feature {
  LITERALS(null),
  PARAMETERS(Ingredient.PARAMETERS),
  ARITHMETIC(Ingredient.ARITHMETIC),
  CALLS(Ingredient.CALLS),
  IF(Ingredient.CONDITIONALS),
  RECURSION(Ingredient.RECURSION),
  EFFECTS(Ingredient.EFFECTS),
  SCOPES(Ingredient.SHARED_NAMES),
  ERRORS(null),
  // A correct solution to the tutorials may lack those below.
  COMMENTS(null),
  STRINGS(null),
  DOUBLES(Ingredient.DOUBLES),
  MEMORY(Ingredient.MEMORY),
  NAMES(Ingredient.AWKWARD_NAMES),
  TAIL_CALLS(Ingredient.DEEP_TAIL_CALLS),
  RULES(Ingredient.OWN_RULES);

  private final @Nullable Ingredient ingredient;

  Feature(@Nullable Ingredient ingredient) {
    this.ingredient = ingredient;
  }

  /**
   * What the tutorials ask of a stage. The lexer and the tree have doubles; generated code has not.
   */
  public static Set<Feature> defaults(Stage stage) {
    Set<Feature> features = EnumSet.range(LITERALS, ERRORS);
    switch (stage) {
      case TOKENS -> features.addAll(EnumSet.range(COMMENTS, DOUBLES));
      case AST, SYMBOLS -> features.add(DOUBLES);
      case LLVM, EVAL -> {}
    }
    return features;
  }

  boolean hasRandomPrograms() {
    return ingredient != null;
  }

  Set<Ingredient> ingredients() {
    Set<Ingredient> ingredients = EnumSet.noneOf(Ingredient.class);
    for (Feature feature : EnumSet.range(LITERALS, this)) {
      if (feature.ingredient != null && (feature == this || feature.compareTo(ERRORS) < 0)) {
        ingredients.add(feature.ingredient);
      }
    }
    return ingredients;
  }

  /** The name that {@code --features} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
