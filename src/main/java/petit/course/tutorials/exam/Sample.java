package petit.course.tutorials.exam;

/**
 * A program to try.
 *
 * @param input what it reads when it runs
 * @param series the name of the {@link Series} that it comes from, or the empty string
 */
public record Sample(Feature feature, String name, String text, String input, String series) {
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
}
