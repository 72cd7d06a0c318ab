package petit.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.source.Source;

/** Reads a source from a file or a pipe. */
public final class SourceReader {
  /** Java copies each read through a native buffer of the same size, so reads are kept small. */
  private static final int BLOCK = 1 << 16;

  /** A source, and the bytes that it was decoded from. If it is too large, both are empty. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record SourceFile(byte[] bytes, Source source) {}

  private SourceReader() {}

  /**
   * Reads and decodes a stream.
   *
   * @throws IOException if reading fails, or if the bytes are not text
   */
  public static SourceFile read(String name, InputStream in) throws IOException {
    byte[] all = readAll(in);
    byte[] bytes = all == null ? new byte[0] : all;
    return new SourceFile(bytes, Source.decode(name, bytes, all == null));
  }

  /** All the bytes, or null as soon as it is known that there are too many for a source. */
  private static byte @Nullable [] readAll(InputStream in) throws IOException {
    // The size of a file is known, so it is read into one array. A pipe may have more bytes later.
    int size = in.available();
    if (size > Source.MAX_BYTES) {
      return null;
    }
    byte[] known = new byte[size];
    int length = 0;
    for (int got = 1; got > 0; length += got) {
      got = in.readNBytes(known, length, Math.min(BLOCK, size - length));
    }
    return withRest(length == size ? known : Arrays.copyOf(known, length), in);
  }

  private static byte @Nullable [] withRest(byte[] start, InputStream in) throws IOException {
    List<byte[]> blocks = new ArrayList<>(List.of(start));
    byte[] buffer = new byte[BLOCK / 8];
    int length = start.length;
    OutOfMemoryError heapFull = null;
    for (int got = in.read(buffer); got >= 0; got = in.read(buffer)) {
      length += got;
      if (length > Source.MAX_BYTES) {
        return null;
      }
      try {
        if (heapFull == null) {
          blocks.add(Arrays.copyOf(buffer, got));
        }
      } catch (OutOfMemoryError e) {
        blocks.clear();
        heapFull = e; // Keep counting. If the source is too large, that is the error to report.
      }
    }
    if (heapFull != null) {
      throw heapFull;
    } else if (length == start.length) {
      return start;
    }
    ByteBuffer all = ByteBuffer.allocate(length);
    blocks.forEach(all::put);
    return all.array();
  }
}
