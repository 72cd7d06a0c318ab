package petit.compiler.interpreter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A program's input: numbers separated by white space. */
final class InputReader {
  private static final Pattern INTEGER = Pattern.compile("([+-]?)0*([0-9]{1,10})");
  private static final Pattern DOUBLE =
      Pattern.compile("[+-]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][+-]?[0-9]++)?");
  private static final int LONGEST_QUOTE = 80;

  private final InputStream in;
  private final Runnable beforeWaiting;
  private final byte[] buffer = new byte[8192];
  private int next;
  private int end;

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
    throw refusal(word, "a 32-bit integer");
  }

  double nextDouble() {
    String word = nextWord();
    if (DOUBLE.matcher(word).matches()) {
      return Double.parseDouble(word);
    }
    throw refusal(word, "a number");
  }

  private static RuntimeError refusal(String word, String wanted) {
    byte[] bytes = word.getBytes(ISO_8859_1);
    String quote = new String(bytes, 0, Math.min(bytes.length, LONGEST_QUOTE), UTF_8);
    return new RuntimeError("input \"" + quote + "\" is not " + wanted);
  }

  /** The next word, a character for each byte, or "0" at the end of the input. */
  private String nextWord() {
    StringBuilder word = new StringBuilder();
    for (int c = nextByte(); c >= 0; c = nextByte()) {
      boolean space = c == ' ' || (c >= '\t' && c <= '\r');
      if (!space) {
        word.append(c < ' ' ? '?' : (char) c);
      } else if (!word.isEmpty()) {
        break;
      }
    }
    return word.isEmpty() ? "0" : word.toString();
  }

  private int nextByte() {
    if (next == end) {
      beforeWaiting.run();
      next = 0;
      try {
        end = in.read(buffer);
      } catch (IOException e) {
        end = -1; // As in C, input that cannot be read has ended.
      }
    }
    return next < end ? Byte.toUnsignedInt(buffer[next++]) : -1;
  }
}
