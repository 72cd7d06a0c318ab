package petit.course.tutorials.answer;

import java.util.regex.Pattern;

/** A class of token, with the names that students give it and the form of its text. */
public enum TokenClass {
  KEYWORD("a keyword", "key\\w*|reserv\\w*|" + TokenLine.KEYWORDS, TokenLine.KEYWORDS),
  SIGN("a punctuation mark", "p[ou]n[ct]\\w*|op\\w*|sym\\w*|sign|mark|char", TokenLine.SIGNS),
  IDENTIFIER("an identifier", "id|ident\\w*|name", "\\w*"),
  NATURAL("a natural", "nat\\w*|num\\w*|int(?:lit)?", "\\d*"),
  DECIMAL("a decimal", "dec\\w*|real\\w*|float", "[\\d.]*"),
  STRLIT("a string", "str(?:lit|ing)?", ".*");

  private final String words;
  private final Pattern names;
  private final Pattern texts;

  TokenClass(String words, String names, String texts) {
    this.words = words;
    this.names = Pattern.compile("(?i)(?:T(?:OK(?:EN)?)?_)?(?:" + names + ")");
    this.texts = Pattern.compile(texts);
  }

  /** Whether a lexer that prints this name and this text means a token of this class. */
  boolean fits(String name, String text) {
    return names.matcher(name).matches() && texts.matcher(text).matches();
  }

  @Override
  public String toString() {
    return words;
  }
}
