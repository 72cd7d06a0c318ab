package petit.course.grade;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import petit.course.grade.Result.Basis;
import petit.course.grade.intake.Submission;

/** The result of each submission of the class, and which of them are out of date. */
final class StoredResults {
  private static final String CLASS_CHOICES = "class";

  private final ResultsFolder folder;
  private final String assessment;

  // These three are by the submissions' ids.
  private final Map<String, Result> results = new HashMap<>();
  private final Map<String, Basis> wanted = new HashMap<>();
  private final Map<String, Choices> choices = new HashMap<>();

  private final List<String> forgotten = new ArrayList<>();

  StoredResults(ResultsFolder folder, String assessment, List<Submission> submissions) {
    this.folder = folder;
    this.assessment = assessment;
    for (Submission submission : submissions) {
      Result result = folder.read(ResultsFolder.nameFor(submission), Result.class);
      if (result != null && Result.isSameAssessment(result.assessment(), assessment)) {
        results.put(submission.id(), result);
      }
    }
  }

  /**
   * Decides how each submission is to be marked, and returns those that need it.
   *
   * @param named the submissions of {@code --only}
   * @param settings the cases, the options and petitc's version, as text
   */
  List<Submission> plan(
      List<Submission> all, List<Submission> named, GradebookOptions options, String settings) {
    Choices given = options.choices();
    Choices ofClass =
        named.isEmpty()
            ? given
            : requireNonNullElse(folder.read(CLASS_CHOICES, Choices.class), Choices.NONE);
    for (Submission submission : all) {
      String contents = submission.hash();
      Choices own = remembered(submission, contents);
      boolean isNamed = named.contains(submission);
      if (isNamed) {
        own = given.except(ofClass).or(options.forgetsChoices() ? Choices.NONE : own);
      }
      Choices used = own.or(isNamed ? given : ofClass);
      choices.put(submission.id(), used);
      String hash = DigestUtils.sha256Hex(settings + "\n" + used.typed());
      wanted.put(
          submission.id(), new Basis(contents, hash, own.except(ofClass), options.explains()));
    }
    if (!named.isEmpty()) {
      return named;
    }
    folder.write(CLASS_CHOICES, given);
    return all.stream().filter(this::needsMarking).toList();
  }

  private Choices remembered(Submission submission, String contents) {
    Result last = of(submission);
    if (last == null || last.basis().choices().equals(Choices.NONE)) {
      return Choices.NONE;
    } else if (last.basis().contents().equals(contents)) {
      return last.basis().choices();
    }
    forgotten.add(
        submission.name()
            + ": has changed, so "
            + last.basis().choices().typed()
            + " no longer applies");
    return Choices.NONE;
  }

  private boolean needsMarking(Submission submission) {
    Result last = of(submission);
    return last == null
        || isOutOfDate(submission)
        || !basisFor(submission).choices().equals(last.basis().choices())
        || (basisFor(submission).explains() && !last.basis().explains());
  }

  /** Whether it has a mark, but one for other files, cases or options. */
  boolean isOutOfDate(Submission submission) {
    Result last = of(submission);
    return last != null && !last.basis().givesSameMarkAs(basisFor(submission));
  }

  private Basis basisFor(Submission submission) {
    return requireNonNull(wanted.get(submission.id()));
  }

  /** The commands and the folder to mark it with. */
  Choices choicesFor(Submission submission) {
    return requireNonNull(choices.get(submission.id()));
  }

  /** A line for each submission whose remembered choices no longer apply. */
  List<String> forgotten() {
    return forgotten;
  }

  @Nullable Result of(Submission submission) {
    return results.get(submission.id());
  }

  /** The marks, by the submissions' ids. */
  Map<String, Mark> marks() {
    Map<String, Mark> marks = new HashMap<>();
    results.forEach((id, result) -> marks.put(id, result.mark()));
    return marks;
  }

  void add(Submission submission, Mark mark, List<String> notes) {
    store(submission, new Result(assessment, basisFor(submission), mark, notes));
  }

  /** Takes a mark from the files of an earlier release, unless there is a newer one. */
  void addImported(Submission submission, Result result) {
    if (of(submission) == null) {
      store(submission, result);
    }
  }

  private void store(Submission submission, Result result) {
    folder.write(ResultsFolder.nameFor(submission), result);
    results.put(submission.id(), result);
  }
}
