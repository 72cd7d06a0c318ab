package petit.course.judge.llvm;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import petit.course.judge.text.Detail;
import petit.course.work.BuildWarnings;

/**
 * Why LLVM refused a module, for a student.
 *
 * @param advice how to mend it, or the empty string
 * @param listing the function with the mistake, in which the line is marked; or the empty string
 * @param toolMessage LLVM's or the linker's own words
 */
public record IrError(IrSummary summary, String advice, String listing, String toolMessage) {
  /**
   * The mistake without its particulars, so that it is the same in every module that has it.
   *
   * @param llvmWords LLVM's message without its names, for {@link IrMistake#OTHER}; or the empty
   *     string
   */
  public record IrSummary(IrMistake mistake, String llvmWords) {
    @Override
    public String toString() {
      return mistake.words + llvmWords;
    }
  }

  /** The label of the detail that shows the IR. */
  public static final String LISTING = "your IR";

  /** How many lines to show before and after the marked one. */
  private static final int CONTEXT = 12;

  private static final Pattern PARSE_ERROR = Pattern.compile(":(\\d{1,9}):(\\d{1,9}): error: (.*)");
  private static final Pattern UNDEFINED_FUNCTION = Pattern.compile("undefined value '@([\\w.]+)'");
  private static final Pattern UNDEFINED_VALUE = Pattern.compile("undefined value '(%[\\w.]+)'");

  private static final Pattern TARGET =
      Pattern.compile("(?m)^\\s*target\\s+triple\\s*=\\s*(\"[^\"\\n]*\")");
  private static final Pattern LABEL = Pattern.compile("\\s*([\\w.$-]+):.*");

  /** Explains what {@code llc} or {@code clang} printed about that IR. */
  public static IrError explain(String ir, String toolOutput) {
    List<String> lines = ir.lines().toList();
    Matcher error = PARSE_ERROR.matcher(toolOutput);
    boolean hasLine = error.find();
    String words = hasLine ? error.group(3) : verifierMessage(toolOutput);
    int at = hasLine ? Integer.parseInt(error.group(1)) - 1 : quotedLine(lines, toolOutput);
    // LLVM notices a repeated label only by what follows from it.
    int repeated = repeatedLabel(lines);
    boolean isRepeated = repeated >= 0 && (!hasLine || repeated <= at);
    String line = at >= 0 && at < lines.size() ? lines.get(at) : "";
    int column = hasLine ? Math.max(0, Integer.parseInt(error.group(2)) - 1) : line.length();
    String fromColumn = line.substring(Math.min(line.length(), column));
    // Where an instruction starts, only a word before `=` is a name.
    boolean mayBeName =
        words.contains("opcode")
            ? fromColumn.matches("[\\w.]+ *=.*")
            : words.startsWith("expected");
    IrMistake mistake =
        isRepeated
            ? IrMistake.REPEATED_LABEL
            : mayBeName && lacksPercent(fromColumn, ir)
                ? IrMistake.NO_PERCENT
                : mistake(words, line, ir);
    String general =
        words
            .replaceFirst("^'%[^']*'(?: is)?", "a value is")
            .replaceAll(" ?'[%@][^']*'|[%@][\\w.]+", "");
    return new IrError(
        new IrSummary(mistake, mistake == IrMistake.OTHER ? general : ""),
        mistake.advice,
        listing(lines, isRepeated ? repeated : at),
        words);
  }

  /** Explains what the linker printed about a valid module. */
  public static IrError explainLinker(String ir, String toolOutput) {
    String words = toolOutput.replaceAll("(?m)^\\S*(?:ld|collect2|clang)\\S*: ", "");
    List<String> undefined = BuildWarnings.undefinedSymbols(toolOutput);
    Matcher target = TARGET.matcher(ir);
    IrMistake mistake = undefined.contains("main") ? IrMistake.NO_MAIN : IrMistake.NOT_LINKED;
    String advice = "";
    if (undefined.isEmpty() && target.find()) {
      advice =
          "The module has the target triple %s. Without that line, LLVM compiles for this machine."
              .formatted(target.group(1));
    } else if (mistake == IrMistake.NO_MAIN && ir.contains(" @_main(")) {
      advice = "The module needs a function `@main`, which calls `@_main`.";
    }
    return new IrError(
        new IrSummary(mistake, ""), advice, "", mistake == IrMistake.NO_MAIN ? "" : words);
  }

  public boolean isFromLinker() {
    return summary.mistake() == IrMistake.NOT_LINKED || summary.mistake() == IrMistake.NO_MAIN;
  }

  public List<Detail> details() {
    return Stream.of(
            new Detail(LISTING, listing),
            new Detail("message", toolMessage, Detail.OUTPUT_LINES),
            new Detail("hint", advice))
        .filter(it -> !it.text().isBlank())
        .toList();
  }

  /** Whether the text starts with a word that the module has elsewhere as a value or a label. */
  private static boolean lacksPercent(String text, String ir) {
    Matcher word = Pattern.compile("([\\w.]+)(?![\\w.:(])").matcher(text);
    String name = word.lookingAt() ? Pattern.quote(word.group(1)) : null;
    return name != null
        && Pattern.compile("(?m)%" + name + "(?![\\w.])|^\\s*" + name + ":").matcher(ir).find();
  }

  private static IrMistake mistake(String words, String line, String ir) {
    Matcher undefined = UNDEFINED_FUNCTION.matcher(words);
    String function = undefined.find() ? undefined.group(1) : "";
    String otherName = function.startsWith("_") ? function.substring(1) : "_" + function;
    Matcher value = UNDEFINED_VALUE.matcher(words);
    if (line.contains("%-1")) {
      return IrMistake.MINUS_ONE;
    } else if (words.contains("expected instruction opcode") && LABEL.matcher(line).matches()) {
      return IrMistake.NO_BRANCH;
    } else if (words.contains("expected instruction opcode") && line.strip().equals("}")) {
      return IrMistake.NO_RETURN;
    } else if (words.contains("expected instruction opcode")
        && line.matches(".*= *(?:div|rem|mod) .*")) {
      return IrMistake.NO_SIGN;
    } else if (value.find()
        && line.matches(
            ".*(?:label |\\[[^\\]]*, *)" + Pattern.quote(value.group(1)) + "(?![\\w.]).*")) {
      return IrMistake.UNDEFINED_LABEL;
    } else if (words.contains("expected to be numbered")) {
      return IrMistake.NUMBERING;
    } else if ((words.contains("redefinition of function 'main'") && ir.contains(" @main(i32"))
        || (!function.isEmpty()
            && !function.equals("_main")
            && ir.contains(" @" + otherName + "("))) {
      return IrMistake.NO_UNDERSCORE;
    } else if (!function.isEmpty()) {
      return IrMistake.UNDECLARED_FUNCTION;
    } else if (words.startsWith("PHI")) {
      return IrMistake.WRONG_PHI;
    }
    return IrMistake.OTHER;
  }

  private static String verifierMessage(String toolOutput) {
    String first = toolOutput.lines().findFirst().orElse("");
    return first.startsWith("PLEASE submit")
        ? "LLVM has crashed on this module"
        : first.replaceFirst(
            "^(?:\\S*(?:llc|clang)\\S*: |(?:fatal )?error: |LLVM ERROR: |error in backend: |invalid LLVM IR input: |'?module\\.ll'?: )+",
            "");
  }

  /** The verifier gives no line number, but it prints the instruction. Returns -1 if not found. */
  private static int quotedLine(List<String> lines, String toolOutput) {
    List<String> plain = lines.stream().map(IrError::plain).toList();
    List<String> quoted = toolOutput.lines().filter(it -> it.startsWith("  ")).limit(2).toList();
    // Of a value and its use, the use comes second.
    int index = verifierMessage(toolOutput).contains("dominate") && quoted.size() == 2 ? 1 : 0;
    String wanted = quoted.isEmpty() ? null : plain(quoted.get(index));
    // If two functions have that line, the message does not say which is meant.
    return wanted == null || plain.indexOf(wanted) != plain.lastIndexOf(wanted)
        ? -1
        : plain.indexOf(wanted);
  }

  /** An instruction without what LLVM changes when it prints it. */
  private static String plain(String line) {
    return line.replaceAll(";.*|\\s", "").replaceAll(",align\\d+", "").replace("i32*", "ptr");
  }

  private static int repeatedLabel(List<String> lines) {
    Set<String> labels = new HashSet<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher label = LABEL.matcher(lines.get(i));
      if (isDefinition(lines.get(i))) {
        labels.clear();
      } else if (label.matches() && !labels.add(label.group(1))) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isDefinition(String line) {
    return line.stripLeading().startsWith("define");
  }

  /** The function around a line. Of a long one, only the heading and the lines nearby. */
  private static String listing(List<String> lines, int marked) {
    if (marked < 0 || marked >= lines.size()) {
      return "";
    }
    int first = marked;
    while (first > 0 && !isDefinition(lines.get(first)) && !lines.get(first - 1).startsWith("}")) {
      first--;
    }
    StringBuilder text = new StringBuilder();
    for (int i = first; i < Math.min(lines.size(), marked + CONTEXT); i++) {
      if (i == first || i >= marked - CONTEXT) {
        text.append(i == marked ? "--> " : "    ").append(lines.get(i)).append('\n');
      } else if (i == first + 1) {
        text.append("    ...\n");
      }
      if (i >= marked && lines.get(i).stripTrailing().endsWith("}")) {
        return text.toString();
      }
    }
    return text + (marked + CONTEXT < lines.size() ? "    ...\n" : "");
  }
}
