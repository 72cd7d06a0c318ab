package petit.course.tutorials.exam;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** A group of programs, and a row of the report. {@link Tutorial} says which are asked for. */
public enum Feature {
  LITERALS,
  IDENTIFIERS,
  KEYWORDS,
  SPACES,
  PUNCTUATION,
  PARENTHESES,
  PARAMETERS,
  ARITHMETIC,
  LISTS,
  CALLS,
  IF,
  FUNCTIONS,
  RECURSION,
  EFFECTS,
  DECLARATIONS,
  VARIABLES,
  TYPES,
  POSITIONS,
  SCOPES,
  ERRORS,
  COMMENTS,
  STRINGS,
  DOUBLES,
  SIZES,
  MEMORY,
  NAMES,
  TAIL_CALLS,
  RULES,
  /** The user's own programs. */
  FILES;

  /** The features that {@code --features} can name. */
  public static Set<Feature> builtIn() {
    return EnumSet.complementOf(EnumSet.of(FILES));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
