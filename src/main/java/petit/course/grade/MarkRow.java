package petit.course.grade;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.diagnostic.Printable;

/**
 * A submission's name and its mark. The class's page stores these as JSON, by their fields' names.
 *
 * @param notes what petitc guessed or left out
 */
public record MarkRow(String name, Mark mark, List<String> notes) {
  /** What the teacher should look at by hand, a line for each thing. */
  public List<String> review() {
    List<String> lines = new ArrayList<>(notes);
    if (mark.score() == 0) {
      lines.add(0, mark.reason() + " (" + mark.status() + ", 0)");
    } else if (!mark.doubt().isEmpty()) {
      lines.add(0, mark.doubt());
    }
    return lines.stream().map(line -> Printable.text(name + ": " + line)).toList();
  }

  /** The report for the student. */
  public String report() {
    return notes.stream().map(it -> "Note: petitc " + Printable.text(it) + ".\n").collect(joining())
        + mark.details();
  }
}
