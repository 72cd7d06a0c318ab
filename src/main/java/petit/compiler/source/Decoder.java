package petit.compiler.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text: UTF-16 if it looks so, else UTF-8 mixed with Windows-1252. */
public final class Decoder {
  /** How much of a file is looked at to tell what it is. */
  private static final int SAMPLE = 4096;

  private static final byte CTRL_Z = 0x1A;

  private Decoder() {}

  static String decode(byte[] bytes) throws IOException {
    Charset wide = utf16(bytes);
    String text = wide == null ? utf8(bytes) : new String(bytes, 0, evenLength(bytes), wide);
    if (looksBinary(text)) {
      throw new IOException("it is a binary file, not Petit source text");
    }
    return text;
  }

  /** The kind of UTF-16 that the bytes are in, or null if they are not. */
  public static @Nullable Charset utf16(byte[] bytes) {
    int little = signsOfUtf16(bytes, 0, 1);
    int big = signsOfUtf16(bytes, 1, 0);
    return little == 0 && big == 0 ? null : little > big ? UTF_16LE : UTF_16BE;
  }

  /** Tools that append Ctrl-Z append one byte, whatever the encoding. */
  public static int evenLength(byte[] bytes) {
    boolean strayEnd = bytes.length % 2 == 1 && bytes[bytes.length - 1] == CTRL_Z;
    return bytes.length - (strayEnd ? 1 : 0);
  }

  /**
   * How strongly the bytes suggest UTF-16 with each unit's low and high byte in the given places:
   * by a byte-order mark, or by ASCII padded with zeros, at the very start or nearly throughout.
   */
  private static int signsOfUtf16(byte[] bytes, int low, int high) {
    int units = Math.min(bytes.length, SAMPLE) / 2;
    if (units > 0 && bytes[low] == (byte) 0xFF && bytes[high] == (byte) 0xFE) {
      return Integer.MAX_VALUE;
    }
    int ascii = 0;
    boolean startsSo = false;
    for (int i = 0; i < units; i++) {
      if (bytes[2 * i + high] == 0 && bytes[2 * i + low] >= '\t') {
        ascii++;
      }
      startsSo |= i == 1 && ascii == 2;
    }
    return startsSo || ascii > units / 2 ? ascii : 0;
  }

  private static String utf8(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    char[] windows = new char[256];
    for (int b = 0x80; b < windows.length; b++) {
      windows[b] = new String(new byte[] {(byte) b}, Charset.forName("windows-1252")).charAt(0);
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(windows[Byte.toUnsignedInt(in.get())]);
    }
    return out.flip().toString();
  }

  /** A few stray control characters are mistakes in a program; many mean that it is not one. */
  private static boolean looksBinary(String text) {
    int length = Math.min(text.length(), SAMPLE);
    int controls = 0;
    boolean hasNul = false;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c < '\t' || (c > '\r' && c < ' ')) {
        controls++;
        hasNul |= c == 0;
      }
    }
    return controls >= (hasNul ? 3 : 32) && controls * 20 >= length;
  }
}
