package petit.course.tutorials.answer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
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

  /** A token or a node, and the rest of its line. */
  private static final Pattern RESULT_AND_REST =
      Pattern.compile("([A-Z]+\\(.*?\\)|_*+[A-Z][a-z]++(?:\\(.*?\\))?)(.+)");

  private static final String POSITION =
      "(?i:(?:line|linha)\\W{0,3}\\d+\\W+col\\w*\\W{0,3}\\d+|(?<!\\d)\\d++:\\d++)";

  /** A token may be printed with its position, but not with a colon after that. */
  private static final Pattern START_OF_MESSAGE = Pattern.compile(POSITION + ":");

  private static final Pattern MESSAGE_BEFORE_ANOTHER =
      Pattern.compile(POSITION + ".{0,200}?(?=" + POSITION + ")");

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

  /** As if standard error were standard output, and the reverse. */
  public CompilerOutput withStreamsSwapped() {
    return new CompilerOutput(program, run, err, out, habits);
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

  /**
   * This output, with a line break before each error message that follows other text on its line.
   * Returns null if there is no such message.
   */
  @Nullable CompilerOutput withMessagesApart(Predicate<String> isResult) {
    String outApart = messagesApart(out, isResult);
    String errApart = messagesApart(err, isResult);
    return outApart.equals(out) && errApart.equals(err)
        ? null
        : new CompilerOutput(program, run, outApart, errApart, habits);
  }

  private String messagesApart(String stream, Predicate<String> isResult) {
    List<String> lines = new ArrayList<>();
    for (String line : stream.split("\n", -1)) {
      Matcher parts = RESULT_AND_REST.matcher(line.stripTrailing());
      if (!isResult.test(line.stripTrailing())) {
        lines.add(MESSAGE_BEFORE_ANOTHER.matcher(line).replaceAll("$0\n"));
      } else if (parts.matches() && isMessage(parts.group(2))) {
        lines.add(parts.group(1) + "\n" + parts.group(2).strip());
      } else {
        lines.add(line);
      }
    }
    return String.join("\n", lines);
  }

  /** One word after a node, as in {@code Add - undefined}, is its type and not a message. */
  private boolean isMessage(String text) {
    boolean isOneWord = text.matches("\\W*\\w*\\W*");
    return (!isOneWord && asMessage(text).hasErrorWord()) || START_OF_MESSAGE.matcher(text).find();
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
