package petit.course.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import petit.compiler.text.Escapes;
import petit.course.judge.text.Detail;
import petit.course.judge.text.TextDiff;

/** Shows how two outputs differ. They are bytes, and need not be UTF-8. */
final class OutputDiff {
  private static final Pattern UNUSUAL_SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");

  /** How much is decoded before and after the first difference. */
  private static final int LINES_BEFORE = 2;

  private static final int BYTES_AFTER = 1 << 20;
  private static final int LONGEST_START = 70;
  private static final int LINES_FOR_A_FORM = 200;

  private final byte[] expected;
  private final byte[] actual;

  OutputDiff(byte[] expected, byte[] actual) {
    this.expected = expected;
    this.actual = actual;
  }

  /**
   * The form of the first line that is missing, and of the line that is there instead. It is equal
   * for cases that fail in the same way.
   */
  Object firstDifference() {
    List<AbstractDelta<String>> changes =
        TextDiff.of(
                new String(expected, ISO_8859_1), new String(actual, ISO_8859_1), LINES_FOR_A_FORM)
            .changes()
            .getDeltas();
    if (changes.isEmpty()) {
      return noteOnLineEnds();
    }
    // The depth in a tree varies from case to case.
    Function<Chunk<String>, String> firstLine =
        it -> it.getLines().stream().findFirst().orElse("").replaceFirst("^[._\\s]+", "");
    String ours = firstLine.apply(changes.get(0).getSource());
    String theirs = firstLine.apply(changes.get(0).getTarget());
    if (ours.equals(theirs)) {
      return "indentation";
    }
    // One wrong word, such as "col" for "column", may be in many different messages.
    List<String> ourWords = List.of(formOf(ours).split(" ", -1));
    List<String> theirWords = List.of(formOf(theirs).split(" ", -1));
    int[] differing =
        IntStream.range(0, Math.min(ourWords.size(), theirWords.size()))
            .filter(i -> !ourWords.get(i).equals(theirWords.get(i)))
            .toArray();
    return differing.length == 1 && ourWords.size() == theirWords.size()
        ? List.of(ourWords.get(differing[0]), theirWords.get(differing[0]))
        : List.of(formOf(ours), formOf(theirs));
  }

  /** A line without its names and numbers. */
  static String formOf(String line) {
    return line.substring(0, Math.min(line.length(), 200))
        .replaceAll("\\(.*\\)", "()")
        .replaceAll("-?\\d[\\d.]*", "0");
  }

  /** Advice, if the last line end is the only difference; or else the empty string. */
  private String noteOnLineEnds() {
    String ours = new String(expected, ISO_8859_1);
    String theirs = new String(actual, ISO_8859_1);
    if (!ours.isEmpty() && !ours.endsWith("\n") && theirs.equals(ours + "\n")) {
      return "The only difference is that the .out files do not end with a newline, and your output does.\nIf they lost it in an editor, add it with `echo >> FILE.out`.";
    }
    return !theirs.isEmpty() && !theirs.endsWith("\n") && ours.equals(theirs + "\n")
        ? "The only difference is that the .out files end with a newline, and your output does not.\nPrint `\\n` after the last line too."
        : "";
  }

  boolean isOnlyWhiteSpace() {
    return differOnlyInWhiteSpace(expected, actual);
  }

  /** Where the first difference is, and a diff from there on, which is short or whole. */
  List<Detail> details(boolean isWhole) {
    if (!noteOnLineEnds().isEmpty()) {
      return List.of(new Detail("note", noteOnLineEnds()));
    }
    BiFunction<String, String, Detail> diff = isWhole ? Detail::wholeDiff : Detail::diff;
    int at = Math.max(0, Arrays.mismatch(expected, actual));
    List<Integer> lineStarts = new ArrayList<>(List.of(0));
    for (int i = 0; i < at; i++) {
      if (expected[i] == '\n') {
        lineStarts.add(i + 1);
      }
    }
    int lineStart = lineStarts.get(lineStarts.size() - 1);
    int from = lineStarts.get(Math.max(0, lineStarts.size() - 1 - LINES_BEFORE));
    if (at - lineStart > LONGEST_START) { // The report cuts out the middle of a long line.
      from = at - LONGEST_START / 2;
    }
    byte[] ourLine = line(expected, lineStart);
    byte[] theirLine = line(actual, lineStart);
    boolean showSpace =
        isOnlyWhiteSpace()
            || (decode(ourLine) + decode(theirLine)).contains("\t")
            || differOnlyInWhiteSpace(ourLine, theirLine);
    String place = "first at line " + lineStarts.size() + ", column " + (at - lineStart + 1);
    return List.of(
        new Detail("differs", place + (showSpace ? " (· is a space, → a tab, ␍ CR and ␊ LF)" : "")),
        diff.apply(shown(expected, from, at, showSpace), shown(actual, from, at, showSpace)));
  }

  private static String shown(byte[] bytes, int from, int difference, boolean showSpace) {
    String text =
        decode(Arrays.copyOfRange(bytes, from, Math.min(bytes.length, difference + BYTES_AFTER)))
            .replace('\r', '␍');
    text =
        UNUSUAL_SPACE
            .matcher(text)
            .replaceAll(it -> "<U+" + Escapes.hex(it.group().charAt(0), 4) + ">");
    return showSpace ? text.replace(' ', '·').replace('\t', '→').replace("\n", "␊\n") : text;
  }

  /** Decodes UTF-8, and writes any other byte as in {@code \xE7}. */
  static String decode(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(4 * bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put("\\x" + Escapes.hex(Byte.toUnsignedInt(in.get()), 2));
    }
    return out.flip().toString();
  }

  private static byte[] line(byte[] bytes, int start) {
    int end = start;
    while (end < bytes.length && bytes[end] != '\n') {
      end++;
    }
    return Arrays.copyOfRange(bytes, start, end);
  }

  private static boolean differOnlyInWhiteSpace(byte[] one, byte[] other) {
    return new String(one, ISO_8859_1)
        .replaceAll("\\s+", "")
        .equals(new String(other, ISO_8859_1).replaceAll("\\s+", ""));
  }
}
