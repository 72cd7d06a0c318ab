package petit.compiler.interpreter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import petit.compiler.text.Escapes;

/** A program's input: numbers separated by white space. */
final class InputReader {
  private static final Pattern INTEGER = Pattern.compile("([+-]?)0*([0-9]{1,10})");
  private static final Pattern DOUBLE =
      Pattern.compile("[+-]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][+-]?[0-9]++)?");

  /** The bytes of one character in UTF-8, or else a single byte. */
  private static final Pattern CHARACTER =
      Pattern.compile(
          "(?s)[\\xC2-\\xDF][\\x80-\\xBF]|[\\xE0-\\xEF][\\x80-\\xBF]{2}|[\\xF0-\\xFF][\\x80-\\xBF]{3}|.");

  private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";
  private static final int LONGEST_QUOTE = 80;

  private final InputStream in;
  private final Runnable beforeWaiting;
  private final byte[] buffer = new byte[8192];
  private int next;
  private int end;
  private long bytesRead;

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
    StringBuilder quote = new StringBuilder();
    Matcher character = CHARACTER.matcher(word);
    while (quote.length() < LONGEST_QUOTE && character.find()) {
      quote.append(spell(character.group(), LONGEST_QUOTE - quote.length()));
    }
    byte[] bytes = quote.substring(0, Math.min(quote.length(), LONGEST_QUOTE)).getBytes(ISO_8859_1);
    return new RuntimeError("input \"" + new String(bytes, UTF_8) + "\" is not " + wanted);
  }

  /**
   * Only ASCII signs and Latin letters are quoted as they are. Any other character may be
   * invisible, so its number is given. {@code append_byte} in io.c does the same.
   *
   * @param room how many more bytes the quote may have
   */
  private static String spell(String bytes, int room) {
    int first = bytes.charAt(0);
    if (bytes.length() == 1 && first >= 0x80) {
      return "<0x" + Escapes.hex(first, 2) + ">";
    } else if (first > ' ' && first <= '~') {
      return bytes;
    }
    int code = first & (0xFF >> bytes.length());
    for (int i = 1; i < bytes.length(); i++) {
      code = (code << 6) | (bytes.charAt(i) & 0x3F);
    }
    boolean isLatinLetter = code >= 0xC0 && code < 0x250;
    return isLatinLetter && room >= 2
        ? new String(String.valueOf((char) code).getBytes(UTF_8), ISO_8859_1)
        : "<U+" + Escapes.hex(code, 4) + ">";
  }

  /** The next word, a character for each byte, or "0" at the end of the input. */
  private String nextWord() {
    StringBuilder word = new StringBuilder();
    for (int c = nextByte(); c >= 0; c = nextByte()) {
      boolean space = c == ' ' || (c >= '\t' && c <= '\r');
      if (!space) {
        word.append((char) c);
      } else if (!word.isEmpty()) {
        break;
      }
      if (++bytesRead == BYTE_ORDER_MARK.length() && BYTE_ORDER_MARK.contentEquals(word)) {
        word.setLength(0);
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
