package petit.course.judge;

import java.util.List;
import java.util.Map;
import petit.course.judge.text.Detail;

/** One input to try on a student's compiler. A tutorial and a folder are both lists of these. */
public interface Case {
  /** The group that it belongs to: a feature of a tutorial, or a folder. */
  String group();

  String name();

  /** What a report shows above the details of a fault, such as the case's program. */
  default List<Detail> details(Fault fault) {
    return List.of();
  }

  /** What a report says in one line about a fault in this case. */
  default String headline(Fault fault) {
    return fault.headline();
  }

  /** The name of its files in the folder of {@code --keep}, without an extension. */
  String keptName();

  /** What {@code --keep} saves of the case itself, by the files' extensions. */
  default Map<String, String> keptFiles() {
    return Map.of();
  }
}
