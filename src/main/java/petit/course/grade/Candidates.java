package petit.course.grade;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOFunction;

/**
 * The things in a submission that could each be the work, such as several folders.
 *
 * @param kind what they are, as in "folder"
 */
record Candidates(String kind, List<String> choices) {
  private static final int MAX_CHOICES = 12;

  /** Marks each choice and returns the best mark. The guess goes to {@code notes}. */
  Mark best(IOFunction<String, Mark> marker, Consumer<String> notes) throws IOException {
    Map<String, Mark> marks = new LinkedHashMap<>();
    for (String choice : choices.subList(0, Math.min(choices.size(), MAX_CHOICES))) {
      marks.put(choice, marker.apply(choice));
    }
    Map.Entry<String, Mark> best =
        Collections.max(
            marks.entrySet(),
            Map.Entry.comparingByValue(
                Comparator.comparing(Mark::score).thenComparing(Mark::isGraded)));
    if (choices.size() > 1) {
      StringJoiner scores = new StringJoiner(", ");
      for (String choice : choices) {
        Mark mark = marks.get(choice);
        scores.add("`" + choice + "` " + (mark == null ? "was not tried" : "gets " + mark.score()));
      }
      notes.accept("guessed that the " + kind + " is `" + best.getKey() + "`: " + scores);
    }
    return best.getValue();
  }
}
