package petit.course.tutorials.answer;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import petit.compiler.source.Position;

/**
 * A message from the compiler under test, in any wording: a line and the indented lines below it.
 */
record CompilerMessage(String text, String program) {
  /** The column of a position that names only a line. */
  static final int NO_COLUMN = -1;

  private static final int MAX_LENGTH = 2000;

  private static final String NUMBER = "\\W{0,3}(?:number|no|nr|nº)?\\W{0,3}(\\d{1,9})";
  private static final Pattern LINE =
      Pattern.compile(
          "(?i)(?<!\\p{L})(?:line|linha|l[ií]nea|ligne|lin|ln|row|l(?=[.:=]?\\d))" + NUMBER);
  private static final Pattern COLUMN =
      Pattern.compile("(?i)(?<!\\p{L})(?:col\\p{L}*|c(?=[.:=]?\\d))" + NUMBER);
  private static final Pattern PAIR =
      Pattern.compile("(?<![\\p{L}\\d])(\\d{1,9})(?:[:.]|[,;] ?)(\\d{1,9})(?!\\d)");
  private static final Pattern ANY_NUMBER = Pattern.compile("(?<![\\p{L}\\d])(\\d{1,9})(?!\\d)");

  /** English and Portuguese only. In other languages, we recognise an error by its position. */
  private static final Pattern ERROR_WORD =
      Pattern.compile(
          "erro.*|.*(?:invalid|inválid|illegal|incompat|mismatch|unexpected|inesperad).*"
              + "|un(?:declared|defined|known|recogni[sz]ed|terminated|closed)"
              + "|already|duplicat.*|redecl.*|redefin.*|cannot|wrong|expect(?:s|ed)|não|já");

  private static final Pattern NO_ERRORS =
      Pattern.compile("(?i)\\b(?:no|0|sem|without|zero) (?:\\p{L}+ )?erro|erro\\D*[:=] *0\\W*$");
  private static final Pattern WARNING = Pattern.compile("(?i)\\b(?:warning|aviso)\\b");

  CompilerMessage {
    text = text.substring(0, Math.min(text.length(), MAX_LENGTH));
  }

  static String join(List<CompilerMessage> messages) {
    return messages.stream().map(CompilerMessage::text).collect(joining("\n"));
  }

  /** Whether the message clearly says that the program is wrong. */
  boolean isError() {
    return !isWarning() && (hasErrorWord() || hasPosition());
  }

  boolean isWarning() {
    return WARNING.matcher(text).find();
  }

  boolean hasErrorWord() {
    return !NO_ERRORS.matcher(text).find()
        && BaselineWords.wordsOf(text, BaselineWords.namesIn(program))
            .anyMatch(ERROR_WORD.asMatchPredicate());
  }

  /**
   * Whether this message has only a line number or only a column, and the next line has the other.
   */
  boolean isCompletedBy(String line) {
    boolean hasLine = LINE.matcher(line).find();
    boolean hasColumn = COLUMN.matcher(line).find();
    return hasLine != hasColumn
        && LINE.matcher(text).find() != hasLine
        && COLUMN.matcher(text).find() != hasColumn;
  }

  /** Whether the message clearly names a position in the program. */
  boolean hasPosition() {
    return LINE.matcher(text).find() || PAIR.matcher(text).find();
  }

  /** Whether the message names a position inside one of the locations. */
  boolean pointsAt(List<ErrorLocation> locations) {
    return positions().stream().anyMatch(it -> locations.stream().anyMatch(at -> at.contains(it)));
  }

  /**
   * All positions that the message could mean. We look first for words such as "line" and "column",
   * in any order. If there are none, we look for a pair like {@code 3:5}, and then for any two
   * numbers in a row.
   */
  List<Position> positions() {
    List<Position> positions = new ArrayList<>();
    List<Integer> numbers = numbers(ANY_NUMBER);
    List<Integer> columns = numbers(COLUMN);
    for (int line : numbers(LINE)) {
      positions.add(new Position(line, NO_COLUMN));
      List<Integer> others = new ArrayList<>(numbers);
      others.remove((Integer) line);
      (columns.isEmpty() ? others : columns).forEach(it -> positions.add(new Position(line, it)));
    }
    if (positions.isEmpty()) {
      for (MatchResult pair : PAIR.matcher(text).results().toList()) {
        positions.add(
            new Position(Integer.parseInt(pair.group(1)), Integer.parseInt(pair.group(2))));
      }
    }
    if (positions.isEmpty()) {
      for (int i = 0; i < numbers.size(); i++) {
        positions.add(
            new Position(numbers.get(i), i + 1 < numbers.size() ? numbers.get(i + 1) : NO_COLUMN));
      }
    }
    return positions;
  }

  private List<Integer> numbers(Pattern pattern) {
    return pattern.matcher(text).results().map(it -> Integer.valueOf(it.group(1))).toList();
  }
}
