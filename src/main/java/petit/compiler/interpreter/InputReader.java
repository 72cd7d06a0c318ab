package petit.compiler.interpreter;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import petit.compiler.text.Escapes;

/**
 * A program's input: numbers separated by white space. {@code petit_read_word}, in input.ll and in
 * io.c, follows the same rules.
 */
final class InputReader {
  private static final Pattern INTEGER = Pattern.compile("([+-]?)0*([0-9]{1,10})");
  private static final Pattern DOUBLE =
      Pattern.compile("[+-]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][+-]?[0-9]++)?");

  private static final int UTF_8_MARK = 0xEFBBBF;
  private static final int UTF_16_MARK = 0xFFFE;
  private static final int LONGEST_WORD = 1000;
  private static final int LONGEST_QUOTE = 80;

  private final InputStream in;
  private final Runnable beforeWaiting;
  private final byte[] buffer = new byte[8192];
  private int next;
  private int end;

  /** The last four bytes, to recognise a byte-order mark. */
  private int recent;

  InputReader(InputStream in, Runnable beforeWaiting) {
    this.in = in;
    this.beforeWaiting = beforeWaiting;
  }

  /** How many bytes are in the buffer, and have not been used. */
  int unused() {
    return Math.max(0, end - next);
  }

  int nextInteger() {
    String word = nextWord();
    Matcher parts = INTEGER.matcher(word);
    if (parts.matches()) {
      long value = Long.parseLong(parts.group(1) + parts.group(2));
      if (value == (int) value) {
        return (int) value;
      }
    }
    throw refusal(word, "is not a 32-bit integer");
  }

  double nextDouble() {
    String word = nextWord();
    if (DOUBLE.matcher(word).matches()) {
      return Double.parseDouble(word);
    }
    throw refusal(word, "is not a number");
  }

  private static RuntimeError refusal(CharSequence word, String problem) {
    CharSequence start = word.subSequence(0, Math.min(word.length(), LONGEST_QUOTE));
    return new RuntimeError("input \"" + start + "\" " + problem);
  }

  /** The next word, with an escape for each byte that is not visible; or "0" at the end. */
  private String nextWord() {
    StringBuilder word = new StringBuilder();
    int length = 0;
    for (int c = nextByte(); c >= 0; c = nextByte()) {
      recent = (recent << 8) | c;
      if (c == ' ' || (c >= '\t' && c <= '\r')) {
        if (length > 0) {
          break;
        }
        continue;
      }
      if (c > ' ' && c <= '~') {
        word.append((char) c);
      } else {
        word.append("\\x").append(Escapes.hex(c, 2));
      }
      if (c == 0 || recent == UTF_16_MARK) {
        throw refusal(word, "is not a number; if the input is UTF-16, save it as UTF-8");
      } else if (++length > LONGEST_WORD) {
        throw refusal(word, "starts a word of more than 1,000 bytes");
      } else if (recent == UTF_8_MARK) {
        word.setLength(0);
        length = 0;
      }
    }
    return length == 0 ? "0" : word.toString();
  }

  private int nextByte() {
    if (next == end) {
      beforeWaiting.run();
      next = 0;
      try {
        end = in.read(buffer);
      } catch (IOException e) {
        throw new RuntimeError("cannot read the input");
      }
    }
    return next < end ? Byte.toUnsignedInt(buffer[next++]) : -1;
  }
}
