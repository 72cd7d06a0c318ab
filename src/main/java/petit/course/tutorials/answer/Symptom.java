package petit.course.tutorials.answer;

import java.util.List;
import java.util.stream.Stream;
import petit.course.judge.Fault;
import petit.course.judge.Problem;

/**
 * What was seen to be wrong. It never quotes the program, so two programs can show equal symptoms.
 *
 * @param subjects what the problem is about, such as a class of token
 */
public record Symptom(Problem problem, List<?> subjects) {
  /** The symptom in one sentence. This is only for people: no decision depends on the words. */
  public String headline(Fault example) {
    return problem
        .words()
        .formatted(Stream.concat(subjects.stream(), example.quotes().stream()).toArray());
  }
}
