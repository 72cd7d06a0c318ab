package petit.course.judge;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.diagnostic.Edit;
import petit.compiler.source.Span;

/** One way to make a text smaller: edits that must be applied together, in source order. */
public record Reduction(List<Edit> edits) {
  public static Reduction of(Span span, String replacement) {
    return new Reduction(List.of(new Edit(span, replacement)));
  }

  /**
   * Removes each half of a text, each quarter, and so on down to single pieces.
   *
   * @param starts where the pieces begin
   * @param end where the last piece ends
   */
  public static List<Reduction> removingChunks(int[] starts, int end) {
    List<Reduction> reductions = new ArrayList<>();
    for (int length = starts.length / 2; length > 0; length /= 2) {
      for (int first = 0; first < starts.length; first += length) {
        reductions.add(removing(starts, first, length, end));
      }
    }
    return reductions;
  }

  /** Removes {@code length} pieces, from piece number {@code first} on. */
  public static Reduction removing(int[] starts, int first, int length, int end) {
    return of(
        new Span(starts[first], first + length < starts.length ? starts[first + length] : end), "");
  }

  String applyTo(String text) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Edit edit : edits) {
      if (edit.span().start() >= done) { // Skip an edit inside text that is already removed.
        result.append(text, done, edit.span().start()).append(edit.text());
        done = edit.span().end();
      }
    }
    return result.append(text, done, text.length()).toString();
  }

  /** The edit and the text near it. This identifies the reduction even after edits elsewhere. */
  String signature(String text) {
    Span span = edits.get(0).span();
    return text.substring(Math.max(0, span.start() - 4), Math.min(text.length(), span.end() + 4))
        + " to "
        + edits.get(0).text();
  }

  /** How many characters it removes. */
  public int saving() {
    return edits.stream()
        .mapToInt(edit -> edit.span().end() - edit.span().start() - edit.text().length())
        .sum();
  }
}
