package petit.editor.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits the input into messages. LSP4J's own reader cannot recover from a wrong length. This
 * reader looks for the next header anywhere, even in the middle of a line.
 */
final class MessageReader {
  private static final Pattern LENGTH = Pattern.compile("(?i)content-length: *(\\d{1,9}) *$");
  private static final int MAX_HEADER_LENGTH = 200;

  private final InputStream in;

  MessageReader(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  /** The next message's JSON, or null at the end of the input. */
  @Nullable String next() throws IOException {
    int length = -1;
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c >= 0; c = in.read()) {
      if (c == '\n' && line.isEmpty() && length >= 0) {
        byte[] body = in.readNBytes(length);
        return body.length < length ? null : new String(body, UTF_8);
      } else if (c == '\n') {
        Matcher header = LENGTH.matcher(line);
        length = header.find() ? Integer.parseInt(header.group(1)) : length;
        line.setLength(0);
      } else if (c != '\r') {
        line.append((char) c).delete(0, Math.max(0, line.length() - MAX_HEADER_LENGTH));
      }
    }
    return null;
  }
}
