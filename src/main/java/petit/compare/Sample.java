package petit.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import petit.generator.Generator;
import petit.source.Source;
import petit.support.Resources;

/**
 * A program to try.
 *
 * @param group its row in the report: a feature, or the user's files
 * @param input what it reads when it runs
 */
public record Sample(String group, String name, String text, String input) {
  private static final String FILES = "files";
  private static final String INPUT = "6 -4 12 0 7 100 -25 3\n";

  /** A user's own program. */
  public static Sample ofFile(Source source, String input) {
    return new Sample(FILES, source.name(), source.text(), input);
  }

  boolean isFile() {
    return group.equals(FILES);
  }

  /** Each feature's graded set, and {@code random} more programs shared out among them. */
  public static List<Sample> builtIn(Set<Feature> features, int random, long seed) {
    List<Feature> takers = features.stream().filter(Feature::hasRandomPrograms).toList();
    List<Sample> samples = new ArrayList<>();
    for (Feature feature : features) {
      String group = feature.toString();
      String[] graded = Resources.text("compare/" + group + ".txt").split("\n\n", -1);
      for (int i = 0; i < graded.length; i++) {
        samples.add(new Sample(group, "graded " + (i + 1), graded[i].strip() + "\n", INPUT));
      }
      for (int i = takers.indexOf(feature); i >= 0 && i < random; i += takers.size()) {
        String text = Generator.program(seed + i, feature.ingredients());
        samples.add(new Sample(group, "random " + (seed + i), text, INPUT));
      }
    }
    return samples;
  }

  Sample withText(String other) {
    return new Sample(group, name, other, input);
  }
}
