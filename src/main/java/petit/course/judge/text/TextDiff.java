package petit.course.judge.text;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.DeleteDelta;
import com.github.difflib.patch.InsertDelta;
import com.github.difflib.patch.Patch;
import java.util.Arrays;
import java.util.List;

/**
 * How two texts differ, line by line.
 *
 * @param changes the first of them, or all
 * @param isWhole whether they are all
 */
public record TextDiff(List<String> expected, Patch<String> changes, boolean isWhole) {
  private static final int MOST_LINES = 1000;

  /**
   * Comparing takes quadratic time, so it looks at only that many lines of the part that differs.
   */
  public static TextDiff of(String expected, String actual, int linesCompared) {
    List<String> ours = expected.lines().toList();
    List<String> theirs = actual.lines().toList();
    int equalStart = Math.max(0, Arrays.mismatch(ours.toArray(), theirs.toArray()));
    int ourEnd = ours.size();
    int theirEnd = theirs.size();
    while (Math.min(ourEnd, theirEnd) > equalStart
        && ours.get(ourEnd - 1).equals(theirs.get(theirEnd - 1))) {
      ourEnd--;
      theirEnd--;
    }
    int cut = equalStart + linesCompared;
    boolean isWhole = Math.max(ourEnd, theirEnd) <= cut;
    if (Math.min(ourEnd, theirEnd) == equalStart) {
      List<String> missing = ours.subList(equalStart, ourEnd);
      List<String> added = theirs.subList(equalStart, theirEnd);
      return new TextDiff(ours, oneBlock(missing, added, equalStart), true);
    }
    Patch<String> certain = new Patch<>();
    for (AbstractDelta<String> change :
        DiffUtils.diff(
                ours.subList(0, Math.min(ourEnd, cut)), theirs.subList(0, Math.min(theirEnd, cut)))
            .getDeltas()) {
      // A change near the cut may come only from cutting.
      if (isWhole || change.getSource().getPosition() < equalStart + linesCompared / 4) {
        certain.addDelta(change);
      }
    }
    boolean reachesCut =
        certain.getDeltas().stream()
            .anyMatch(
                it ->
                    Math.max(it.getSource().last(), it.getTarget().last())
                        >= cut - linesCompared / 4);
    if (!isWhole && reachesCut && linesCompared < MOST_LINES) {
      return of(expected, actual, 4 * linesCompared);
    }
    return new TextDiff(ours, certain, isWhole);
  }

  /** One block of lines is missing, or one is added. */
  private static Patch<String> oneBlock(List<String> missing, List<String> added, int position) {
    Patch<String> patch = new Patch<>();
    Chunk<String> from = new Chunk<>(position, missing);
    Chunk<String> to = new Chunk<>(position, added);
    if (!missing.equals(added)) {
      patch.addDelta(added.isEmpty() ? new DeleteDelta<>(from, to) : new InsertDelta<>(from, to));
    }
    return patch;
  }

  /** As {@code diff -u} prints it, with {@code ...} for the lines that are left out. */
  String text(int context) {
    List<String> lines =
        UnifiedDiffUtils.generateUnifiedDiff("expected", "actual", expected, changes, context);
    return String.join("\n", lines).replaceFirst("\n@@.*", "").replaceAll("\n@@.*", "\n...")
        + (isWhole ? "" : "\n...");
  }
}
