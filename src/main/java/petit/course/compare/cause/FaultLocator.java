package petit.course.compare.cause;

import static java.util.Objects.requireNonNull;
import static petit.course.compare.exam.Feature.*;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.ErrorCode;
import petit.course.compare.answer.Fault.FaultKind;
import petit.course.compare.exam.Exercise;
import petit.course.compare.exam.Feature;
import petit.course.compare.exam.Sample;
import petit.course.compare.exam.Sizes;
import petit.course.compare.exam.Stage;
import petit.course.compare.exam.Tutorial;
import petit.course.compare.trial.Verdict;

/** Finds the feature, and so the exercise, that a small failing program shows to be broken. */
final class FaultLocator {
  private FaultLocator() {}

  static Feature topic(Verdict failure, Stage stage) {
    Sample sample = failure.sample();
    FaultKind kind = requireNonNull(failure.fault()).kind();
    Feature checked =
        stage == Stage.SYMBOLS ? checkerTopic(kind, failure.test().expected().error()) : null;
    List<Feature> asked = Tutorial.of(stage).features();
    if (!sample.isFile() && !asked.contains(sample.feature())) {
      return sample.feature();
    } else if (checked != null) {
      return checked;
    } else if (sample.feature() == SIZES) {
      return Sizes.of(sample, stage).topic();
    }
    Set<Feature> used = RequiredFeatures.of(failure.test(), stage);
    if (stage == Stage.TOKENS && kind == FaultKind.WRONG_TEXT && used.size() > 1) {
      used.remove(ERRORS); // Wrong tokens are not a problem of the error messages.
    }
    if (sample.isFocused() && used.contains(sample.feature())) {
      return sample.feature();
    } else if (stage == Stage.LLVM && !used.contains(FUNCTIONS) && used.contains(ARITHMETIC)) {
      used.remove(CALLS); // These calls are to built-ins, which only show the operator's result.
    }
    boolean invalidFile = sample.isFile() && !failure.test().isValid() && !asked.contains(ERRORS);
    return invalidFile
        ? ERRORS
        : asked.stream().filter(used::contains).reduce((a, b) -> b).orElse(asked.get(0));
  }

  /** In tutorial 5 the kind of fault, or of the missed error, tells more than the program does. */
  private static @Nullable Feature checkerTopic(FaultKind kind, @Nullable ErrorCode error) {
    return switch (kind) {
      case WRONG_TEXT -> LITERALS;
      case WRONG_TYPE -> TYPES;
      case MISPLACED -> POSITIONS;
      default ->
          error == null
              ? null
              : switch (error) {
                case ALREADY_DECLARED -> DECLARATIONS;
                case UNDECLARED_FUNCTION, ARGUMENT_COUNT -> CALLS;
                case INCOMPATIBLE_TYPES -> TYPES;
                case UNDECLARED_VARIABLE -> VARIABLES;
                default -> ERRORS;
              };
    };
  }

  static Exercise exercise(Feature topic, Verdict failure, Stage stage) {
    if (stage == Stage.LLVM && topic == ARITHMETIC && failure.sample().text().matches("[^-+/]*")) {
      return Tutorial.MULTIPLICATION;
    }
    Exercise exercise = Tutorial.of(stage).exercise(topic);
    return exercise != null
        ? exercise
        : new Exercise("", topic + ", which the tutorial does not ask for");
  }
}
