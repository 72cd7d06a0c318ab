package petit.course.tutorials.exam;

import java.io.File;
import java.util.List;
import petit.course.judge.Case;
import petit.course.judge.Fault;
import petit.course.judge.text.Detail;
import petit.files.Inputs;

/**
 * A program to try.
 *
 * @param input what it reads when it runs
 * @param series the name of the {@link Series} that it comes from, or the empty string
 */
public record Sample(Feature feature, String name, String text, String input, String series)
    implements Case {
  static final String RANDOM = "random ";

  /** A user's own program. No tutorial mentions carriage returns, so its lines end in LF. */
  public static Sample ofFile(String name, String text, String input) {
    return new Sample(Feature.FILES, name, text.replace("\r\n", "\n"), input, "");
  }

  public boolean isFile() {
    return feature == Feature.FILES;
  }

  /** Whether it was written to test its feature, and as little else as possible. */
  public boolean isFocused() {
    return !isFile() && !name.startsWith(RANDOM);
  }

  public Sample withText(String other) {
    return new Sample(feature, name, other, input, other.equals(text) ? series : "");
  }

  public Sample withInput(String other) {
    return new Sample(feature, name, text, other, series);
  }

  @Override
  public String group() {
    return feature.toString();
  }

  @Override
  public List<Detail> details(Fault fault) {
    // White space matters to a lexer, so what cannot be seen gets a symbol.
    String shown =
        text.replace('\t', '␉')
            .replace('\r', '␍')
            .replaceAll("(?m)^\n", "␊\n")
            .replaceAll("(?m) $", "␠");
    Detail program = new Detail("program", shown + (text.endsWith("\n") ? "" : "␄"));
    return text.contains("read") && !input.isBlank()
        ? List.of(program, Detail.output("input", input))
        : List.of(program);
  }

  @Override
  public String keptName() {
    return (feature + "-" + Inputs.withoutExtension(new File(name).getName()))
        .replaceAll("[^\\p{L}\\d]+", "-");
  }
}
