package petit.course.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.process.RunResult;

/**
 * What AddressSanitizer or UndefinedBehaviorSanitizer said about a run.
 *
 * @param error the sanitizer's name for it, without addresses
 * @param places the calls in the student's own files, the innermost first; perhaps none
 * @param isFatal whether the error ended the run
 * @param otherLeaks the calls for each other piece of memory that is never freed
 */
public record SanitizerReport(
    String error, List<SourcePlace> places, boolean isFatal, List<List<SourcePlace>> otherLeaks) {
  public static final String FLAGS = "-g -fsanitize=address,undefined";

  /**
   * A leak is no fault: no student frees the tree, and a leak report ends the program before C
   * writes its output. Any other report ends it with a signal, so that it counts as a crash.
   */
  static Map<String, String> settings(Map<String, String> environment) {
    String options =
        environment.getOrDefault("ASAN_OPTIONS", "")
            + ":detect_leaks=0:abort_on_error=1:handle_abort=1:handle_sigill=1"
            + ":allow_addr2line=1:verify_asan_link_order=0:color=never";
    return Map.of("LSAN_OPTIONS", "detect_leaks=0", "ASAN_OPTIONS", options);
  }

  /**
   * The settings that also report all memory that is not freed, even if a variable still points to
   * it. The slow unwinder also finds the caller of a function in C's library.
   */
  public static Map<String, String> withLeaks(Map<String, String> settings) {
    return Map.of(
        "LSAN_OPTIONS",
        "detect_leaks=1:use_globals=0:use_stacks=0:use_registers=0:use_tls=0",
        "ASAN_OPTIONS",
        settings.get("ASAN_OPTIONS") + ":detect_leaks=1:fast_unwind_on_malloc=0");
  }

  /** With this option of AddressSanitizer, a pointer that was never set has all its bits set. */
  public static final String OTHER_FILL = "malloc_fill_byte=255";

  private static final String LEAK = "leak";

  private static final int MAX_PLACES = 3;

  private static final Pattern ERROR = Pattern.compile("ERROR: (?!Leak)\\w+Sanitizer: (.*)");
  private static final Pattern FRAME =
      Pattern.compile("(?m)^ +#\\d+ 0x\\w+ in (\\S+) (.+?):(\\d+)(?::\\d+)?$");
  private static final Pattern UNDEFINED =
      Pattern.compile("(?m)^(.+?):(\\d+):\\d+: runtime error: (.*)");

  private static final Pattern LIBRARY_MEMORY =
      Pattern.compile(
          " in \\w*(?:_IO_file_doallocate|_nl_|yy(?:re)?alloc|_create_buffer|ensure_buffer_stack)| in setlocale");

  /** All that the sanitizers print. */
  private static final Pattern ANY_TEXT =
      Pattern.compile(
          "(?m)^.+?:\\d+:\\d+: runtime error: .*\n(?:0x\\w+: note: .*\n.*\n.*\n)?"
              + "|^SUMMARY: UndefinedBehaviorSanitizer.*\n"
              + "|^(?:\\w+Sanitizer:DEADLYSIGNAL|=+\n==\\d+==ERROR: )(?s:.*)");

  private static final String NULL_POINTER = "SEGV-at-null";

  /** The address has nearly all its bits set. */
  private static final String HIGHEST_POINTER = "SEGV-at-highest";

  private static final String UNSET_POINTER = "unset-pointer";

  /**
   * AddressSanitizer fills new memory with the byte 0xbe. So this is the address in a pointer that
   * was never set, perhaps with a field's offset added. The second form is its shadow address.
   */
  private static final Pattern FILL_PATTERN =
      Pattern.compile(
          "(?m)^.*(?:runtime error|ERROR): .*(?:0xbebebebebebe|address 0x(?:17d7d7d8|17d7e7d8))");

  private static final String[][] PLAIN_WORDS = {
    {UNSET_POINTER, "a pointer is used that was never set; `malloc` does not set a field to NULL"},
    {NULL_POINTER, "a NULL pointer is used"},
    {LEAK, "this memory is never freed"},
    {"(?:SEGV|BUS).*", "an invalid pointer is used"},
    {
      ".*(?:buffer-(?:over|under)flow|param-overlap).*", "an array or a string is used past its end"
    },
    {"heap-use-after-free.*", "memory is used after `free`"},
    {"attempting", "`free` gets memory that is freed already, or is not from `malloc`"},
    {"stack-use-after.*", "a local variable is used after its function has returned"},
    {"stack-overflow.*", "the stack is full"},
    {"FPE.*", "a number is divided by zero"},
    {"ABRT.*", "`abort` is called, or an `assert` fails"},
  };

  /**
   * Returns null unless there is a report.
   *
   * @param folder the copy in which the compiler was built, or null if the user built it
   */
  public static @Nullable SanitizerReport read(String errorOutput, @Nullable Path folder)
      throws IOException {
    Matcher error = ERROR.matcher(errorOutput);
    boolean isFatal = error.find();
    List<MatchResult> undefined = UNDEFINED.matcher(errorOutput).results().toList();
    SanitizerReport crash = null;
    if (isFatal) {
      // Only the first stack is that of the error. Later ones say where the memory came from.
      List<SourcePlace> places =
          placesIn(errorOutput.substring(error.end()).split("\n\n", 2)[0], folder);
      // UndefinedBehaviorSanitizer may have printed the pointer just before the crash.
      boolean isUnset = FILL_PATTERN.matcher(error.group()).find();
      for (MatchResult warning : undefined) {
        isUnset |= FILL_PATTERN.matcher(warning.group()).find() && isAt(places, warning, folder);
      }
      String name = nameOf(error.group(1));
      boolean isBadPointer = name.matches("SEGV|BUS|attempting");
      crash =
          new SanitizerReport(
              isUnset && isBadPointer ? UNSET_POINTER : name, places, true, List.of());
      if (!places.isEmpty()) {
        return crash;
      }
    }
    List<List<SourcePlace>> leaks = leaks(errorOutput, folder);
    for (MatchResult warning : undefined) {
      Optional<SourcePlace> place = ownPlace(folder, warning.group(1), warning.group(2), "");
      if (place.isPresent()) {
        String name =
            FILL_PATTERN.matcher(warning.group()).find() ? UNSET_POINTER : warning.group(3);
        return new SanitizerReport(name, List.of(place.get()), isFatal, leaks);
      }
    }
    return crash != null || leaks.isEmpty()
        ? crash
        : new SanitizerReport(LEAK, leaks.get(0), false, leaks.subList(1, leaks.size()));
  }

  /** True if the warning is about the line of the innermost place. */
  private static boolean isAt(List<SourcePlace> places, MatchResult warning, @Nullable Path folder)
      throws IOException {
    return !places.isEmpty()
        && ownPlace(folder, warning.group(1), warning.group(2), "")
            .filter(it -> it.fileAndLine().equals(places.get(0).fileAndLine()))
            .isPresent();
  }

  private static List<SourcePlace> placesIn(String stack, @Nullable Path folder)
      throws IOException {
    Set<SourcePlace> places = new LinkedHashSet<>();
    for (Matcher frame = FRAME.matcher(stack); places.size() < MAX_PLACES && frame.find(); ) {
      ownPlace(folder, frame.group(2), frame.group(3), frame.group(1)).ifPresent(places::add);
    }
    return List.copyOf(places);
  }

  /** All memory that is never freed, except the blocks that C's library and flex keep. */
  private static List<List<SourcePlace>> leaks(String errorOutput, @Nullable Path folder)
      throws IOException {
    // A helper such as newnode has many callers, so a leak is known by its line and its caller.
    Map<List<SourcePlace>, List<SourcePlace>> leaks = new LinkedHashMap<>();
    for (String block : errorOutput.split("\n\n", -1)) {
      boolean isLeak = block.contains(" leak of ") && !LIBRARY_MEMORY.matcher(block).find();
      List<SourcePlace> places = isLeak ? placesIn(block, folder) : List.of();
      if (!places.isEmpty()) {
        leaks.putIfAbsent(places.stream().limit(2).toList(), places);
      }
    }
    return List.copyOf(leaks.values());
  }

  /** A failed {@code assert} or a wrong calculation is not about memory. */
  private boolean isAboutMemory() {
    return !error.matches(
        "(?:ABRT|FPE|ILL).*|.*(?:integer overflow|division by zero|shift|representable|negation of).*");
  }

  /** What was found and where, as a part of a sentence. */
  public String summary() {
    String what =
        error.equals(LEAK)
            ? "memory that is never freed, from "
            : isAboutMemory() ? "a memory error at " : "an error at ";
    return what + place();
  }

  /** Leaves out the C library, and the code that lex and yacc generate. */
  private static Optional<SourcePlace> ownPlace(
      @Nullable Path folder, String name, String line, String function) throws IOException {
    File top = (folder == null ? new File(".") : folder.toFile()).getCanonicalFile();
    File file =
        (new File(name).isAbsolute() ? new File(name) : new File(top, name)).getCanonicalFile();
    boolean isInside = file.isFile() && file.toPath().startsWith(top.toPath());
    // The compiler can print any name, so it must not lead to a file outside its copy.
    boolean isOwn = isInside || (folder == null && file.isFile());
    if (!isOwn || name.matches("/usr/.*|.*\\.(?:yy|tab|library)\\.c") || line.length() >= 9) {
      return Optional.empty();
    }
    String text = new String(Files.readAllBytes(file.toPath()), UTF_8);
    Path shown = isInside ? top.toPath().relativize(file.toPath()) : file.toPath();
    return SourcePlace.GENERATED_C.matcher(text).find()
        ? Optional.empty()
        : Optional.of(SourcePlace.in(text, shown.toString(), Integer.parseInt(line), function));
  }

  private static String nameOf(String message) {
    if (message.matches("SEGV on unknown address 0x0{9}.*")) {
      return NULL_POINTER;
    } else if (message.matches("SEGV on unknown address 0xf{13}.*")) {
      return HIGHEST_POINTER;
    }
    return message.split(" ", 2)[0];
  }

  /** Whether a pointer is invalid, and the report does not show why. */
  public boolean hasUnexplainedPointer() {
    return error.matches("SEGV|BUS");
  }

  /**
   * Inside a function such as {@code strcmp}, the sanitizer cannot print the address of its usual
   * fill pattern. If the bad address changes with the pattern, the pointer was never set.
   *
   * @param other the report of the same run, {@link #OTHER_FILL with another pattern}
   */
  public SanitizerReport comparedWith(@Nullable SanitizerReport other) {
    return other != null && other.error.equals(HIGHEST_POINTER) && other.places.equals(places)
        ? new SanitizerReport(UNSET_POINTER, places, isFatal, otherLeaks)
        : this;
  }

  private String inPlainWords() {
    return Stream.of(PLAIN_WORDS)
        .filter(it -> error.matches(it[0]))
        .map(it -> it[1])
        .findFirst()
        .orElse(error);
  }

  /** What the compiler itself wrote on standard error, without the sanitizers and the shell. */
  public static String ownErrors(RunResult run) {
    return ANY_TEXT.matcher(run.errWithoutNotice()).replaceAll("");
  }

  /** The file and line of the innermost place. */
  public String place() {
    return places.isEmpty() ? "an unknown place" : places.get(0).fileAndLine();
  }

  /** The innermost place of the error if it is about memory, and that of each other leak. */
  public List<SourcePlace> placesOfMemoryErrors() {
    return Stream.concat(
            places.stream().limit(isAboutMemory() ? 1 : 0),
            otherLeaks.stream().map(it -> it.get(0)))
        .toList();
  }

  public String text() {
    return places.isEmpty()
        ? "no line of your source is named: " + inPlainWords()
        : places.get(0).with(inPlainWords())
            + places.stream().skip(1).map(it -> "\ncalled from " + it).collect(joining())
            + otherLeaks.stream()
                .map(
                    calls ->
                        calls.stream()
                            .limit(2)
                            .map(SourcePlace::toString)
                            .collect(joining(", called from ", "\nalso never freed: ", "")))
                .collect(joining());
  }
}
