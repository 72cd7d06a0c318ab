package petit.course.tutorials.exam;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import petit.compiler.text.Resources;

/** Reads the hand-written test programs, which are in the resources under {@code compare}. */
final class FixedPrograms {
  private FixedPrograms() {}

  /**
   * The programs of a feature. In their file, a blank line separates two. {@code ␊}, {@code ␍} and
   * {@code ␉} stand for LF, CR and tab, and a last {@code ␄} for a missing line end. A feature with
   * no file of its own uses the file of tutorial 6.
   */
  static List<String> of(OutputStage stage, Feature feature) {
    String own = "compare/" + stage.name().toLowerCase(Locale.ROOT) + "/" + feature + ".txt";
    String file = Resources.exists(own) ? own : "compare/llvm/" + feature + ".txt";
    return !Resources.exists(file)
        ? List.of()
        : Stream.of(Resources.text(file).stripTrailing().split("\n\n", -1))
            .map(it -> (it + "\n").replace("␄\n", ""))
            .map(it -> it.replace('␊', '\n').replace('␍', '\r').replace('␉', '\t'))
            .toList();
  }
}
