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
 * A source file, with the golden files beside it that say what should happen.
 *
 * @param variant as {@code .big} for the files {@code a.big.in} and {@code a.big.out} of {@code
 *     a.pt}; or the empty string
 * @param meta the N of the nearest folder metaN above it, or 0
 */
public record GoldenCase(Path source, String variant, int meta) implements Case {
  /** The name of a stage's folder, such as {@code meta2} or {@code Meta 2}. */
  static final Pattern STAGE = Pattern.compile("(?i)meta[ _-]?([1-4])");

  /** The stage of the project in which the compiler prints IR. */
  static final int LAST_META = 4;

  GoldenCase(Path source, String variant) {
    this(source, variant, metaAbove(source));
  }

  @Override
  public String name() {
    return source + (variant.isEmpty() ? "" : " (" + variant.substring(1) + ")");
  }

  public String folder() {
    return requireNonNullElse(source.toFile().getParent(), ".");
  }

  /** The folder metaN that it is in or below, or else its own folder. */
  @Override
  public String group() {
    for (Path folder = source.getParent(); folder != null; folder = folder.getParent()) {
      if (stageOf(folder) > 0) {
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

  /** The verdict, with the place of a crash or a memory error in the compiler. */
  @Override
  public String headline(Fault fault) {
    Verdict verdict = Verdict.of(fault);
    SanitizerReport error = fault.memory();
    if (verdict == Verdict.NOT_RUN) {
      return fault.headline();
    } else if (error == null || !MemoryErrors.mayExplain(error, fault)) {
      return verdict.toString();
    } else if (fault.kind() == Kind.COMPILER_CRASHED) {
      return verdict + " at " + error.place();
    }
    return verdict + (verdict == Verdict.ACCEPTED ? ", but " : ", and ") + error.summary();
  }

  /** Its folder's name and its own, as in {@code meta4-a.java}. */
  @Override
  public String keptName() {
    Path end = source.subpath(Math.max(0, source.getNameCount() - 2), source.getNameCount());
    return end.toString().replaceAll("^\\.\\./", "").replace(File.separatorChar, '-') + variant;
  }

  /** Its file with that extension, such as {@code .out}. It need not exist. */
  Path file(String extension) {
    return source.resolveSibling(stem(source) + variant + extension);
  }

  /** The extensions of the golden files that it may have. */
  List<String> goldenExtensions() {
    return isPetit() ? List.of(".out", ".err", ".status") : List.of(".out");
  }

  /** Whether it has that golden file. A compiled program that is called a.out is not one. */
  boolean has(String extension) {
    return goldenExtensions().contains(extension) && GoldenFiles.exists(file(extension));
  }

  public boolean hasGoldenFile() {
    return goldenExtensions().stream().anyMatch(this::has);
  }

  /** What a golden file expects, however it was saved. It is empty if there is no such file. */
  byte[] expected(String extension) throws IOException {
    return has(extension)
        ? GoldenFiles.clean(Files.readAllBytes(file(extension)), isPetit())
        : new byte[0];
  }

  /** The words of the {@code .in} file, quoted for the shell. A Petit program has no arguments. */
  String arguments() throws IOException {
    return isPetit() || !hasInput()
        ? ""
        : Stream.of(
                new String(GoldenFiles.clean(programInput(), false), ISO_8859_1)
                    .split("[\\s\0]+", -1))
            .filter(it -> !it.isEmpty())
            .map(Shell::quoteBytes)
            .collect(joining(" "));
  }

  /** The bytes of the {@code .in} file, which are for the compiled program; or none. */
  byte[] programInput() throws IOException {
    return hasInput() ? Files.readAllBytes(file(".in")) : new byte[0];
  }

  boolean hasInput() {
    return !file(".in").equals(source) && Files.isRegularFile(file(".in"));
  }

  /** The files that it may have. */
  public List<Path> files() {
    return Stream.concat(
            Stream.of(source, file(".in")), goldenExtensions().stream().map(this::file))
        .toList();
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

  /** The stage that a folder is named after, or 0. */
  static int stageOf(Path folder) {
    Matcher name = STAGE.matcher(folder.toFile().getName());
    return name.matches() ? Integer.parseInt(name.group(1)) : 0;
  }

  private static int metaAbove(Path source) {
    Path folder = source.toAbsolutePath().normalize().getParent();
    while (folder != null && stageOf(folder) == 0) {
      folder = folder.getParent();
    }
    return folder == null ? 0 : stageOf(folder);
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
