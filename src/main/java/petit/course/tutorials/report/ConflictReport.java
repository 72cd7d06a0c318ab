package petit.course.tutorials.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import petit.course.judge.Problem;
import petit.course.judge.text.Colors;
import petit.course.judge.text.Detail;
import petit.course.tutorials.exam.Cause;
import petit.course.tutorials.exam.Exercise;
import petit.course.tutorials.numbered.Tutorials;
import petit.course.work.GrammarConflict;

/** Explains one of a grammar's conflicts, by example. */
public record ConflictReport(GrammarConflict conflict, @Nullable Exercise exercise) {
  /**
   * An operator without a precedence also puts later rules in conflict, so the earliest is shown.
   */
  public static Optional<ConflictReport> of(List<GrammarConflict> conflicts) {
    return conflicts.stream()
        .map(it -> new ConflictReport(it, Tutorials.exerciseFor(it)))
        .min(
            Comparator.comparing(
                ConflictReport::exercise,
                Comparator.nullsLast(Comparator.comparing(Exercise::number))));
  }

  /**
   * Whether to remove the conflict before the first failure is looked at. After tutorial 3, that
   * needs a sign that the conflict matters.
   */
  public boolean comesBefore(List<Cause> causes) {
    String first = causes.get(0).exercise().number();
    boolean matters =
        first.startsWith("3.")
            || causes.stream().anyMatch(it -> it.fault().problem() == Problem.WRONG_GROUPING);
    return matters
        && exercise != null
        && !first.isEmpty()
        && exercise.number().compareTo(first) < 0;
  }

  String text(Colors colors) {
    String place = exercise == null ? "" : " for " + exercise.inSentence();
    List<Detail> details = new ArrayList<>(List.of(new Detail("yacc", conflict.summary())));
    if (!conflict.chosen().isEmpty() && !conflict.dropped().isEmpty()) {
      String token = conflict.token().equals("$end") ? "the end of the input" : conflict.token();
      String action = conflict.isReduceReduce() ? "reduce" : "shift";
      String choice =
          """
          when the next token is %s, the parser can do two things (the dot is its place):
          %-7s %s   (yacc chose this)
          reduce  %s
          """
              .formatted(token, action, conflict.chosen(), conflict.dropped());
      details.add(new Detail("one is", choice));
      details.add(new Detail("parses", conflict.example()));
    }
    details.add(new Detail("hint", hint()));
    details.removeIf(it -> it.text().isEmpty());
    return colors.yellow("Warning" + place + ": the grammar has conflicts")
        + "\n"
        + Detail.render(details, colors);
  }

  private String hint() {
    if (conflict.isReduceReduce()) {
      return "Two rules fit the same text, and yacc always takes the one that comes first.\nA precedence cannot choose between them. Change the grammar so that only one fits.";
    }
    return exercise == null
        ? ""
        : "yacc compares the precedence of the rule to reduce with that of the token, and at one level it uses\nthe associativity. %left gives a token both. A rule has those of its last token, or of the one that %prec names.";
  }
}
