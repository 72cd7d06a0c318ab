package petit.course.tutorials.exam;

import java.util.List;
import java.util.Map;
import petit.course.judge.Case;
import petit.course.judge.Fault;
import petit.course.judge.text.Detail;
import petit.course.tutorials.answer.Expectation;

/** A program, and what is expected of the answer. */
public record TestCase(Sample sample, Expectation expected) implements Case {
  public boolean isValid() {
    return expected.error() == null;
  }

  public Feature feature() {
    return sample.feature();
  }

  @Override
  public String group() {
    return sample.group();
  }

  @Override
  public String name() {
    return sample.name();
  }

  @Override
  public List<Detail> details(Fault fault) {
    return sample.details(fault);
  }

  @Override
  public String keptName() {
    return sample.keptName();
  }

  @Override
  public Map<String, String> keptFiles() {
    return Map.of(".pt", sample.text(), ".in", sample.input(), ".expected", expected.example());
  }
}
