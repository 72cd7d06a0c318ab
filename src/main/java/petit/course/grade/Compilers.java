package petit.course.grade;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import petit.compiler.diagnostic.Printable;
import petit.course.work.BuildException;
import petit.course.work.BuildException.Obstacle;
import petit.course.work.Goal;
import petit.course.work.Work;
import petit.course.work.WorkFinder;
import petit.files.Destination;

/** The compilers in a submission, and in the archives inside it. */
final class Compilers {
  /**
   * One compiler.
   *
   * @param folder its path in the submission, with an archive counted as a folder
   * @param isRival whether the search passed it over for another one
   */
  private record Found(Work work, String folder, boolean isRival) {}

  private final WorkFinder finder;
  private final Goal goal;
  private final Path top;
  private final List<Found> found = new ArrayList<>();

  Compilers(WorkFinder finder, Goal goal, Path top) throws IOException {
    this.finder = finder;
    this.goal = goal;
    this.top = top;
    add("", top, false);
  }

  /** {@code archives} has each one's name, and the folder in which it has been unpacked. */
  void addArchives(Map<String, Path> archives, boolean areRivals) throws IOException {
    for (Map.Entry<String, Path> archive : archives.entrySet()) {
      add(archive.getKey(), archive.getValue(), areRivals);
    }
  }

  private void add(String archive, Path unpacked, boolean areRivals) throws IOException {
    List<Work> choices = finder.below(unpacked);
    for (Work work :
        Stream.concat(choices.stream(), finder.rivals(unpacked, choices).stream()).toList()) {
      String name =
          archive.isEmpty() ? work.name() : Path.of(archive, work.name()).normalize().toString();
      Path folder = Path.of(archive).resolve(unpacked.relativize(work.sources().path()));
      found.add(
          new Found(
              new Work(name, work.recipes()),
              folder.toString(),
              areRivals || !choices.contains(work)));
    }
  }

  /** The one that the student would test, or those that the student would choose among. */
  List<Work> choices() {
    return narrowed().stream().map(Found::work).toList();
  }

  /** The others that could be the work. */
  List<Work> rivals() {
    List<Found> choices = narrowed();
    return goal.withoutOtherNumbers(found, choices, Found::folder).stream()
        .filter(it -> !choices.contains(it))
        .map(Found::work)
        .toList();
  }

  private List<Found> narrowed() {
    return goal.narrow(found.stream().filter(it -> !it.isRival()).toList(), Found::folder);
  }

  /** The teacher may choose a compiler by its name, or any folder of the submission. */
  List<Work> chosen(String folder, String student) throws IOException {
    Path path = top.resolve(Destination.path(folder)).normalize();
    String name = Work.nameOf(path, top);
    List<Work> works =
        found.stream().map(Found::work).filter(it -> it.name().equals(name)).toList();
    if (works.isEmpty() && path.startsWith(top) && Files.isDirectory(path)) {
      works = finder.from(path, top);
    }
    if (works.isEmpty()) {
      String names = found.stream().map(it -> it.work().name()).collect(joining(", "));
      throw new BuildException(
          Obstacle.UNCLEAR,
          Printable.text(
              "%s has no work in the folder `%s`; it has: %s".formatted(student, folder, names)));
    }
    return works;
  }
}
