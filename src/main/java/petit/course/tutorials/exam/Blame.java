package petit.course.tutorials.exam;

import java.util.List;
import petit.course.judge.Fault;
import petit.course.judge.text.Detail;

/** Decides which exercise of a tutorial a failure belongs to. A tutorial may refine each step. */
public interface Blame {
  Syllabus syllabus();

  /** The row of the checklist in which a program counts. */
  default Exercise exercise(Sample sample) {
    return syllabus().exercise(sample.feature());
  }

  default Constructs constructs(TestCase test) {
    return Constructs.in(test);
  }

  /** A program that is as small as it can be points at the last exercise that it needs. */
  default Cause diagnose(TestCase smallest, Fault fault) {
    Constructs constructs = constructs(smallest);
    return new Cause(syllabus().lastExercise(constructs), smallest, fault, constructs);
  }

  /** What else helps with a failure, such as a second computation that gives the wrong answer. */
  default List<Detail> moreDetails(TestCase smallest, Fault fault) {
    return List.of();
  }
}
