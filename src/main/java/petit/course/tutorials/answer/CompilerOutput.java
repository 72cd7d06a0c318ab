package petit.course.tutorials.answer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import petit.course.judge.Fault;
import petit.course.judge.Problem;
import petit.course.judge.text.Detail;
import petit.course.work.SanitizerReport;
import petit.process.RunResult;

/** What the compiler under test printed for one program, and how it ended. */
public record CompilerOutput(
    String program, RunResult run, String out, String err, CompilerHabits habits) {
  /** More than any right answer to a built-in program has, and few enough to read quickly. */
  private static final int MAX_MESSAGES = 2000;

  private static final Pattern COLOR = Pattern.compile("\u001B\\[[0-9;]*m");

  /** A token or a node, and on the same line a word or a position that only a message has. */
  private static final Pattern RESULT_AND_MESSAGE =
      Pattern.compile(
          "(?m)^(?:[A-Z]+\\(.{0,200}?\\)|_*+[A-Z][a-z]++).{0,200}?((?i:erro\\w*|(?:line|linha) \\d+\\W+col\\w* \\d+:))");

  /** Leaves out what carries no meaning: colours, and complaints about spaces. */
  public static CompilerOutput of(String program, RunResult run, CompilerHabits habits) {
    Pattern complaint = habits.spaceComplaint();
    UnaryOperator<String> clean =
        text -> {
          String plain = COLOR.matcher(text).replaceAll("");
          return complaint == null ? plain : complaint.matcher(plain).replaceAll("\n");
        };
    return new CompilerOutput(
        program, run, clean.apply(run.out()), clean.apply(SanitizerReport.ownErrors(run)), habits);
  }

  /** A tree is no message, in whatever notation it is printed. */
  CompilerOutput withoutTree() {
    return withOut(PrintedTree.in(lines()).otherLines());
  }

  CompilerOutput withOut(String other) {
    return new CompilerOutput(program, run, other, err, habits);
  }

  public boolean isSameAs(CompilerOutput other) {
    return run.status() == other.run.status() && out.equals(other.out) && err.equals(other.err);
  }

  public boolean crashed() {
    return run.crashed();
  }

  public Fault crash() {
    return Problem.COMPILER_CRASHES
        .of()
        .with(
            new Detail("ended", "with " + run.describeStatus()),
            Detail.endOfOutput("printed", text()));
  }

  /** The fault of calling a valid program wrong. */
  Fault rejection(Predicate<String> isResult) {
    return Problem.VALID_REJECTED
        .of()
        .with(Detail.output("message", CompilerMessage.join(messages(isResult))));
  }

  /** The fault when no error message was found: {@code usual}, unless a result's line hides one. */
  Fault missingMessage(Problem usual) {
    Set<String> names = BaselineWords.namesIn(program);
    boolean isHidden =
        RESULT_AND_MESSAGE.matcher(out).results().anyMatch(it -> !names.contains(it.group(1)));
    return (isHidden ? Problem.MESSAGE_AFTER_TEXT : usual).of();
  }

  /** Standard output, and then standard error. */
  String text() {
    return out + (out.isEmpty() || out.endsWith("\n") ? "" : "\n") + err;
  }

  /** The lines of standard output that are not blank, without the spaces at their ends. */
  public List<String> lines() {
    return linesOf(out);
  }

  private static List<String> linesOf(String text) {
    return text.lines().map(String::stripTrailing).filter(line -> !line.isEmpty()).toList();
  }

  /** The messages on both streams, without the results and without what it always prints. */
  List<CompilerMessage> messages(Predicate<String> isResult) {
    List<CompilerMessage> messages = messagesIn(out, isResult);
    List<CompilerMessage> others = messagesIn(err, isResult);
    others.removeAll(new HashSet<>(messages)); // A message may be printed on both streams.
    messages.addAll(others);
    return messages;
  }

  private List<CompilerMessage> messagesIn(String stream, Predicate<String> isResult) {
    List<CompilerMessage> messages = new ArrayList<>();
    Predicate<String> isNew = habits.words().isNewFor(program);
    boolean continues = false;
    for (String line : linesOf(stream)) {
      boolean indented = Character.isWhitespace(line.charAt(0));
      int last = messages.size() - 1;
      if (isResult.test(line)) {
        continues = false;
      } else if (continues && (indented || messages.get(last).isCompletedBy(line))) {
        messages.set(last, asMessage(messages.get(last).text() + "\n" + line));
      } else if (messages.size() < MAX_MESSAGES && isNew.test(line)) {
        messages.add(asMessage(line));
        continues = !indented;
      }
    }
    return messages;
  }

  CompilerMessage asMessage(String text) {
    return new CompilerMessage(text, program);
  }

  /** Whether the compiler clearly reported an error. */
  public boolean reportsError(Predicate<String> isResult) {
    return messages(isResult).stream().anyMatch(CompilerMessage::isError);
  }
}
