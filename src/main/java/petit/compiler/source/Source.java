package petit.compiler.source;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;

/**
 * A program's text, with the name that messages call it by.
 *
 * <p>Every stage speaks of places as offsets into the text. Lines are counted only when someone
 * asks for one.
 */
public final class Source {
  /** The size of the largest source file. */
  public static final int MAX_BYTES = 64 << 20;

  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String CTRL_Z = "\u001A";

  private final String name;
  private final String text;
  private final boolean tooLarge;
  private volatile @Nullable LineMap lines;

  private Source(String name, String raw, boolean tooLarge) {
    int start = raw.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    int end = raw.length() - (raw.endsWith(CTRL_Z) ? 1 : 0);
    this.name = name;
    this.text = raw.substring(start, end);
    this.tooLarge = tooLarge;
  }

  public static Source of(String name, String text) {
    return new Source(name, text, text.length() > MAX_BYTES);
  }

  /** Stands for a file of more than {@link #MAX_BYTES}, whose text is not needed. */
  public static Source pastTheLimit(String name) {
    return new Source(name, "", true);
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public String text(Span span) {
    return text.substring(span.start(), span.end());
  }

  /** A reader of a part of the text. */
  public Reader reader(Span part) throws IOException {
    if (part.end() < text.length()) {
      return new StringReader(text(part));
    }
    Reader rest = new StringReader(text); // The rest may be long, so it is not copied.
    rest.skip(part.start());
    return rest;
  }

  public Span whole() {
    return new Span(0, text.length());
  }

  /** Whether the input went on past {@link #MAX_BYTES}. */
  public boolean tooLarge() {
    return tooLarge;
  }

  public Position position(int offset) {
    return lines().position(offset);
  }

  /** The line that holds {@code offset}, without its line end. */
  public Span lineAround(int offset) {
    return lines().lineAround(offset);
  }

  public boolean startsLine(int offset) {
    return offset == 0 || LineMap.endsLine(text.charAt(offset - 1));
  }

  private LineMap lines() {
    LineMap known = lines;
    if (known == null) {
      known = new LineMap(text);
      lines = known;
    }
    return known;
  }
}
