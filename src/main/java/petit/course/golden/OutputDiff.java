package petit.course.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.patch.AbstractDelta;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import petit.compiler.text.Escapes;
import petit.course.golden.Difference.DifferenceKind;
import petit.course.judge.text.Detail;
import petit.course.judge.text.TextDiff;

/** Shows how two outputs differ. They are bytes, and need not be UTF-8. */
final class OutputDiff {
  private static final Pattern UNUSUAL_SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");

  /** How much is decoded before and after the first difference. */
  private static final int LINES_BEFORE = 2;

  private static final int BYTES_AFTER = 1 << 20;
  private static final int LONGEST_START = 70;

  private final byte[] stored;

  /** What is stored, but with LF for CR LF if that would hide another difference. */
  private final byte[] expected;

  private final byte[] actual;
  private final DifferenceKind lineEnds;

  OutputDiff(byte[] stored, byte[] actual) {
    this.stored = stored;
    this.actual = actual;
    String ours = new String(stored, ISO_8859_1);
    String theirs = new String(actual, ISO_8859_1);
    String plain = theirs.contains("\r") ? ours : ours.replace("\r\n", "\n");
    if (!plain.equals(ours)
        && (plain.equals(theirs) || (!plain.endsWith("\n") && theirs.equals(plain + "\n")))) {
      lineEnds =
          plain.equals(theirs)
              ? DifferenceKind.EXPECTED_HAS_CR
              : DifferenceKind.EXPECTED_HAS_CR_AND_LACKS_NEWLINE;
    } else if (!ours.isEmpty() && !ours.endsWith("\n") && theirs.equals(ours + "\n")) {
      lineEnds = DifferenceKind.EXPECTED_LACKS_NEWLINE;
    } else {
      lineEnds =
          !theirs.isEmpty() && !theirs.endsWith("\n") && ours.equals(theirs + "\n")
              ? DifferenceKind.ACTUAL_LACKS_NEWLINE
              : DifferenceKind.NONE;
    }
    expected = lineEnds == DifferenceKind.NONE ? plain.getBytes(ISO_8859_1) : stored;
  }

  boolean isEmpty() {
    return Arrays.equals(stored, actual);
  }

  Difference difference() {
    if (lineEnds != DifferenceKind.NONE) {
      return new Difference(lineEnds);
    }
    String ours = new String(expected, ISO_8859_1);
    String theirs = new String(actual, ISO_8859_1);
    List<AbstractDelta<String>> changes =
        TextDiff.of(ours, theirs, Detail.LINES_COMPARED).changes().getDeltas();
    return changes.isEmpty()
        ? new Difference(lineEnds)
        : Difference.ofLines(
            changes.get(0).getSource().getLines().stream().findFirst().orElse(""),
            changes.get(0).getTarget().getLines().stream().findFirst().orElse(""));
  }

  boolean isOnlyWhiteSpace() {
    return differOnlyInWhiteSpace(expected, actual);
  }

  /** Where the first difference is, and a diff from there on. */
  List<Detail> details(BiFunction<String, String, Detail> diff) {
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
