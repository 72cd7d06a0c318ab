package petit.course.compare.exam;

/**
 * A test program.
 *
 * @param input what it reads when it runs
 * @param theme what it has in common with programs of other features, such as the place of its
 *     mistake; or the empty string
 */
public record Sample(Feature feature, String name, String text, String input, String theme) {
  static final String RANDOM = "random ";

  /** A user's own program. No tutorial mentions carriage returns, so CR LF is changed to LF. */
  public static Sample ofFile(String name, String text, String input) {
    return new Sample(Feature.FILES, name, text.replace("\r\n", "\n"), input, "");
  }

  public boolean isFile() {
    return feature == Feature.FILES;
  }

  /** Whether it was written by hand to test its feature and as little else as possible. */
  public boolean isFocused() {
    return !isFile() && !name.startsWith(RANDOM);
  }

  public Sample withText(String other) {
    return new Sample(feature, name, other, input, theme);
  }
}
