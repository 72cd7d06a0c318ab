package petit.course.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import petit.course.judge.Case;
import petit.course.judge.Fault;
import petit.course.judge.Problem.Kind;
import petit.course.judge.text.Detail;
import petit.course.work.SanitizerReport;
import petit.process.Shell;

/**
 * A source file, whose expected output is the {@code .out} file beside it.
 *
 * @param meta the N of the nearest folder metaN above it, or 0
 */
public record GoldenCase(Path source, Path expected, int meta) implements Case {
  private static final Pattern META = Pattern.compile("[/\\\\](?i)meta([1-4])(?=[/\\\\])");

  /** The stage of the project in which the compiler prints IR. */
  static final int LAST_META = 4;

  GoldenCase(Path source) {
    this(source, expectedFor(source), metaAbove(source));
  }

  static Path expectedFor(Path source) {
    return source.resolveSibling(stem(source) + ".out");
  }

  @Override
  public String name() {
    return source.toString();
  }

  public String folder() {
    return requireNonNullElse(source.toFile().getParent(), ".");
  }

  /** The folder metaN that it is in or below, or else its own folder. */
  @Override
  public String suite() {
    for (Path folder = source.getParent(); folder != null; folder = folder.getParent()) {
      if (folder.toFile().getName().matches("(?i)meta[1-4]")) {
        return folder.toString();
      }
    }
    return meta == 0 ? folder() : "meta" + meta;
  }

  @Override
  public List<Detail> details(Fault fault) {
    // The headline is only a verdict, and these faults have no other sentence.
    boolean needsWords =
        EnumSet.of(Kind.TIMED_OUT, Kind.FLOODED, Kind.INVALID_IR).contains(fault.kind());
    return needsWords ? List.of(new Detail("problem", fault.headline())) : List.of();
  }

  /** The verdict, with the place of a crash or a memory error. */
  @Override
  public String headline(Fault fault) {
    Verdict verdict = Verdict.of(fault);
    SanitizerReport error = fault.memory();
    if (error == null) {
      return verdict == Verdict.NOT_RUN ? fault.headline() : verdict.toString();
    } else if (fault.kind() == Kind.COMPILER_CRASHED && !error.isLeak()) {
      return verdict + " at " + error.place();
    }
    return verdict
        + (verdict == Verdict.ACCEPTED ? ", but" : ", and")
        + (error.isLeak() ? " memory that is never freed, from " : " a memory error at ")
        + error.place();
  }

  /** Its folder's name and its own, as in {@code meta4-a.java}. */
  @Override
  public String keptName() {
    Path end = source.subpath(Math.max(0, source.getNameCount() - 2), source.getNameCount());
    return end.toString().replaceAll("^\\.\\./", "").replace(File.separatorChar, '-');
  }

  byte[] expectedBytes() throws IOException {
    return Files.exists(expected) ? Files.readAllBytes(expected) : new byte[0];
  }

  /** The words of the {@code .in} file, quoted for the shell. A Petit program has no arguments. */
  String arguments() throws IOException {
    return isPetit()
        ? ""
        : Stream.of(new String(programInput(), ISO_8859_1).split("[\\s\0]+", -1))
            .filter(it -> !it.isEmpty())
            .map(Shell::quoteBytes)
            .collect(joining(" "));
  }

  /** The files that it may have. */
  public List<Path> files() {
    return List.of(source, expected(), sibling(".in"));
  }

  /** The bytes of the {@code .in} file, which are for the compiled program; or none. */
  byte[] programInput() throws IOException {
    Path file = sibling(".in");
    return !file.equals(source) && Files.isRegularFile(file)
        ? Files.readAllBytes(file)
        : new byte[0];
  }

  private Path sibling(String extension) {
    return source.resolveSibling(stem(source) + extension);
  }

  /** The file's name without its last extension. */
  static String stem(Path file) {
    String name = file.toFile().getName();
    return name.lastIndexOf('.') < 0 ? name : name.substring(0, name.lastIndexOf('.'));
  }

  static String extension(Path file) {
    String name = file.toFile().getName();
    return name.lastIndexOf('.') < 0 ? "" : name.substring(name.lastIndexOf('.') + 1);
  }

  private static int metaAbove(Path source) {
    Matcher meta = META.matcher(source.toAbsolutePath().normalize().toString());
    int nearest = 0;
    while (meta.find()) {
      nearest = Integer.parseInt(meta.group(1));
    }
    return nearest;
  }

  /** The compiler's option for this case, or the empty string. */
  String option() {

    String stem = stem(source);
    if (meta == 0 || meta == LAST_META) {
      return "";
    }
    boolean onlyErrors = stem.endsWith("_e1") || stem.endsWith("_e2") || stem.endsWith("_e3");
    return onlyErrors
        ? "-" + stem.substring(stem.length() - 2)
        : List.of("-l", "-t", "-s").get(meta - 1);
  }

  /** Whether it is a Petit program that is to be run. */
  public boolean isPetit() {
    return extension(source).equals("pt") && option().isEmpty();
  }
}
