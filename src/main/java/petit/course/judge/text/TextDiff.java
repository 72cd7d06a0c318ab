package petit.course.judge.text;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.AbstractDelta;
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
  /** Comparing takes quadratic time, so it looks at only that many lines after the equal ones. */
  public static TextDiff of(String expected, String actual, int linesCompared) {
    List<String> ours = expected.lines().toList();
    List<String> theirs = actual.lines().toList();
    int equal = Arrays.mismatch(ours.toArray(), theirs.toArray());
    int cut = (equal < 0 ? ours.size() : equal) + linesCompared;
    boolean isWhole = Math.max(ours.size(), theirs.size()) <= cut;
    Patch<String> all =
        DiffUtils.diff(
            ours.subList(0, Math.min(ours.size(), cut)),
            theirs.subList(0, Math.min(theirs.size(), cut)));
    Patch<String> certain = new Patch<>();
    for (AbstractDelta<String> change : all.getDeltas()) {
      // A later change that reaches the cut may come only from cutting.
      boolean reachesCut =
          Math.max(change.getSource().last(), change.getTarget().last()) >= cut - 1;
      if (isWhole || !reachesCut || certain.getDeltas().isEmpty()) {
        certain.addDelta(change);
      }
    }
    return new TextDiff(ours, certain, isWhole);
  }

  /** As {@code diff -u} prints it, with {@code ...} for the lines that are left out. */
  String text(int context) {
    List<String> lines =
        UnifiedDiffUtils.generateUnifiedDiff("expected", "actual", expected, changes, context);
    return String.join("\n", lines).replaceFirst("\n@@.*", "").replaceAll("\n@@.*", "\n...")
        + (isWhole ? "" : "\n...");
  }
}
