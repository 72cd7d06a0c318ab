package petit.course.grade.intake;

import static java.util.Objects.requireNonNullElse;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out whose each entry of a class is, from the names that each system gives them. */
final class Layouts {
  /**
   * A student or group, a number, and a file's name if there are no folders. The default group has
   * no number.
   */
  private static final Pattern MOODLE =
      Pattern.compile("(?s)(.*?)(?:_(\\d+))?_assignsubmission_(file|onlinetext)(?:_(.*))?");

  /** The time, the problem and the team. */
  private static final Pattern MOOSHAK = Pattern.compile("(?s)([01]\\d{7})_([A-Z]\\d?)_(.+)");

  /**
   * The student, the student's number, and the file's own name. Two of the university's student
   * numbers, such as 2021123456, are a team's name.
   */
  private static final Pattern CANVAS =
      Pattern.compile(
          "(?s)(.+?)(?:_LATE|_late)?_(?!20\\d{8}_20\\d{8}(?!\\d))(\\d{2,})_(?:\\d{5,}_(.+)|(?:text|link)\\.html)");

  /** When a student hands a file in again, Canvas calls it {@code lexer-1.l}. */
  private static final Pattern CANVAS_COPY =
      Pattern.compile("-\\d{1,2}(?=(?:\\.(?:l|y|c|h|sh))?$)");

  private static final int FEW = 5;

  /** The key is a longer name, which distinguishes two students with the same name. */
  private final Map<String, Submission> students = new LinkedHashMap<>();

  private final Consumer<String> warnings;

  private Layouts(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  static boolean isFromMoodle(String name) {
    return MOODLE.matcher(name).matches();
  }

  /** Whether these are the entries of a class, and not of one student's work. */
  static boolean isClass(List<ClassEntry> entries) {
    return entries.stream().anyMatch(it -> isFromMoodle(it.name()))
        || isMooshak(entries)
        || isCanvas(entries);
  }

  private static boolean isMooshak(List<ClassEntry> entries) {
    return most(entries, it -> it.isFolder() && MOOSHAK.matcher(it.name()).matches());
  }

  private static boolean isCanvas(List<ClassEntry> entries) {
    // Archives such as comp_2024_2021123456_ana.zip would all seem to be of one student.
    List<String> authors =
        entries.stream()
            .map(it -> CANVAS.matcher(it.name()))
            .filter(it -> it.matches() && Archives.isArchive(it.group()))
            .map(it -> it.group(2))
            .toList();
    return (authors.size() < 2 || Set.copyOf(authors).size() > 1)
        && most(entries, it -> !it.isFolder() && CANVAS.matcher(it.name()).matches());
  }

  /** One name can have such a form by chance. */
  private static boolean most(List<ClassEntry> entries, Predicate<ClassEntry> test) {
    long others = entries.stream().filter(it -> !test.test(it) && isSubmission(it)).count();
    return entries.stream().filter(test).count() > others;
  }

  static boolean isSubmission(ClassEntry entry) {
    return !entry.name().startsWith(".") && (entry.isFolder() || Archives.isArchive(entry.name()));
  }

  /** The submissions, sorted by name. {@code className} is the name of the folder or zip. */
  static List<Submission> submissions(
      String className, List<ClassEntry> entries, Consumer<String> warnings) {
    Layouts layouts = new Layouts(warnings);
    boolean mooshak = isMooshak(entries);
    boolean canvas = isCanvas(entries);
    String assignment = classroomPrefix(className, entries);
    for (ClassEntry entry : entries) {
      if (!layouts.addMoodle(entry)
          && !(mooshak && layouts.addMooshak(entry, entries))
          && !(canvas && layouts.addCanvas(entry, entries))) {
        layouts.addPlain(entry, assignment);
      }
    }
    return layouts.withUniqueNames();
  }

  private boolean addMoodle(ClassEntry entry) {
    Matcher name = MOODLE.matcher(entry.name());
    if (!name.matches()) {
      name = MOODLE.matcher(Archives.withoutExtension(entry.name()));
    }
    if (!name.matches()) {
      return false;
    }
    Submission student = student(name.group(1), requireNonNullElse(name.group(2), ""));
    if (name.group(3).equals("file")) {
      student.parts().add(entry.as(requireNonNullElse(name.group(4), entry.name())));
    }
    return true;
  }

  /** Only a team's last submission to problem A counts. */
  private boolean addMooshak(ClassEntry entry, List<ClassEntry> all) {
    Matcher name = MOOSHAK.matcher(entry.name());
    if (!name.matches()) {
      return false;
    }
    String team = name.group(3);
    Optional<String> last =
        all.stream()
            .map(ClassEntry::name)
            .filter(it -> it.matches("\\d{8}_A_" + Pattern.quote(team)))
            .max(Comparator.naturalOrder());
    if (last.isEmpty()) {
      student(team, "");
      warnings.accept(
          "passed over " + entry.name() + ", whose team has no submission to problem A");
    } else if (last.get().equals(entry.name())) {
      student(team, "").parts().add(entry.as(entry.name()));
    }
    return true;
  }

  private boolean addCanvas(ClassEntry entry, List<ClassEntry> all) {
    Matcher name = CANVAS.matcher(entry.name());
    if (entry.isFolder() || !name.matches()) {
      return false;
    }
    Submission student = student(name.group(1), name.group(2));
    String file = name.group(3);
    if (file != null) {
      String first = CANVAS_COPY.matcher(file).replaceFirst("");
      boolean isCopy =
          !first.equals(file)
              && all.stream()
                  .filter(it -> !it.equals(entry) && it.name().contains("_" + name.group(2) + "_"))
                  .noneMatch(it -> it.name().endsWith("_" + first) || it.mentions(file));
      if (isCopy) {
        warnings.accept(
            "%s: took %s for a new version of %s, and renamed it"
                .formatted(name.group(1), file, first));
      }
      student.parts().add(entry.as(isCopy ? first : file));
    }
    return true;
  }

  private void addPlain(ClassEntry entry, String prefix) {
    if (isSubmission(entry)) {
      String name = entry.isFolder() ? entry.name() : Archives.withoutExtension(entry.name());
      String shorter =
          name.startsWith(prefix) && !name.equals(prefix) ? name.substring(prefix.length()) : name;
      students.put(
          entry.name(),
          new Submission(name, shorter, shorter, "", List.of(entry.as(entry.name()))));
    } else if (!entry.name().startsWith(".")) {
      warnings.accept("passed over " + entry.name() + ", which is neither a folder nor an archive");
    }
  }

  /**
   * GitHub Classroom calls each clone {@code assignment-user}. Returns {@code assignment-}, or
   * nothing.
   */
  private static String classroomPrefix(String className, List<ClassEntry> entries) {
    List<ClassEntry> folders = entries.stream().filter(Layouts::isSubmission).toList();
    String named = className.replaceFirst("submissions(?:\\.zip)?$", "");
    if (named.endsWith("-") && folders.stream().allMatch(it -> it.name().startsWith(named))) {
      return named;
    } else if (folders.size() < 2 || !folders.stream().allMatch(ClassEntry::isClone)) {
      return "";
    }
    String prefix = folders.get(0).name();
    for (ClassEntry folder : folders) {
      while (!prefix.isEmpty() && !(prefix.endsWith("-") && folder.name().startsWith(prefix))) {
        prefix = prefix.substring(0, prefix.length() - 1);
      }
    }
    // A few users may start alike by chance, and an assignment's name often ends with a number.
    return folders.size() < FEW ? prefix.replaceFirst("(.*\\d-).*", "$1") : prefix;
  }

  private Submission student(String name, String number) {
    String key = number.isEmpty() ? name : name + " (" + number + ")";
    return students.computeIfAbsent(
        key, it -> new Submission(key, name, name, number, new ArrayList<>()));
  }

  private List<Submission> withUniqueNames() {
    List<Submission> submissions = new ArrayList<>();
    students.forEach(
        (key, student) -> {
          boolean shared =
              students.values().stream().filter(it -> it.name().equals(student.name())).count() > 1;
          String name = shared ? key : student.name();
          boolean hasOwnNumber =
              !student.number().isEmpty()
                  && students.values().stream()
                          .filter(it -> it.number().equals(student.number()))
                          .count()
                      == 1;
          // No file's name has a slash, so these ids differ from every name.
          String id = hasOwnNumber ? "number/" + student.number() : shared ? key : student.id();
          submissions.add(
              new Submission(id, name, student.name(), student.number(), student.parts()));
        });
    submissions.sort(Comparator.comparing(Submission::name, Collator.getInstance(Locale.ROOT)));
    return submissions;
  }
}
