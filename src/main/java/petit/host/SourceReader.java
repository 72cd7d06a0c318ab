package petit.host;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import petit.compiler.source.Source;

/** Reads a source from a file or a pipe. */
public final class SourceReader {
  private SourceReader() {}

  /**
   * Reads and decodes a stream, or as much of it as the limit allows.
   *
   * @throws IOException if reading fails, or if the bytes are not text
   */
  public static Source read(String name, InputStream in) throws IOException {
    byte[] bytes = bytes(in);
    return Source.decode(name, bytes, bytes.length == Source.MAX_BYTES && in.read() >= 0);
  }

  /** As many bytes as a source may have. */
  public static byte[] bytes(InputStream in) throws IOException {
    // A file knows its size, and is read into one array; a pipe may have more to come.
    byte[] known = new byte[Math.min(in.available(), Source.MAX_BYTES)];
    int length = 0;
    // Java copies each read through a buffer of its size, which is best kept small.
    for (int got = 1; got > 0; length += got) {
      got = in.readNBytes(known, length, Math.min(1 << 16, known.length - length));
    }
    // A FileInputStream's own version of this call seeks, which fails on a pipe.
    byte[] rest = new PushbackInputStream(in).readNBytes(Source.MAX_BYTES - length);
    byte[] bytes = known;
    if (length < known.length || rest.length > 0) {
      bytes = Arrays.copyOf(known, length + rest.length);
      System.arraycopy(rest, 0, bytes, length, rest.length);
    }
    return bytes;
  }
}
