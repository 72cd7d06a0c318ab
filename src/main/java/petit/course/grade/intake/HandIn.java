package petit.course.grade.intake;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import petit.course.work.SourceFolder;
import petit.course.work.Work;
import petit.course.work.WorkFinder;
import petit.files.Destination;
import petit.host.Failure;

/** An archive that a student is about to hand in. */
public final class HandIn {
  private static final String SOURCE = "[^/]*\\.(?:l|lex|y|c|h)";

  private HandIn() {}

  /** Unpacks the archive into an empty folder, and warns of what may be wrong with it. */
  public static Work open(String name, Path scratch, WorkFinder finder, Consumer<String> warnings)
      throws IOException {
    Path archive = Destination.path(name);
    Set<String> folders = new TreeSet<>();
    WorkingCopy.EntrySource entries =
        sink ->
            Archives.read(
                archive,
                entry -> {
                  List<String> segments = FileEntry.segments(entry.name());
                  if (segments.size() > 1) {
                    folders.add(segments.get(0));
                  }
                  sink.accept(entry);
                });
    WorkingCopy copy;
    try {
      copy = new WorkingCopy(List.of(entries), scratch, warnings);
    } catch (IOException e) {
      throw Failure.of("cannot read " + name, e);
    }
    Work packed = WorkFinder.theOnly(finder.below(copy.top()));
    if (!folders.isEmpty()) {
      warnings.accept(
          "%s has folders (%s); the project's statement may ask for none"
              .formatted(archive, String.join(", ", folders)));
    }
    Path parent = requireNonNull(archive.toAbsolutePath().getParent());
    List<Path> inside = finder.folders(copy.top());
    List<Path> beside = finder.folders(parent);
    if (beside.size() != 1) {
      String why =
          beside.isEmpty() ? "none are beside it" : "several folders of them are beside it";
      warnings.accept(archive + " was not compared with your sources, because " + why);
      return packed;
    }
    SourceFolder sources = inside.size() == 1 ? SourceFolder.of(inside.get(0)) : packed.sources();
    List<String> differences = differences(sources, SourceFolder.of(beside.get(0)));
    if (!differences.isEmpty()) {
      warnings.accept(
          archive + " differs from the sources beside it: " + String.join("; ", differences));
    }
    return packed;
  }

  private static List<String> differences(SourceFolder packed, SourceFolder beside)
      throws IOException {
    List<String> differences = new ArrayList<>();
    for (String file : beside.named(SOURCE)) {
      if (!packed.sources().contains(file)) {
        differences.add("it lacks " + file);
      } else if (!packed.text(file).equals(beside.text(file))) {
        differences.add("its " + file + " is another version");
      }
    }
    packed.named(SOURCE).stream()
        .filter(it -> !beside.sources().contains(it))
        .forEach(it -> differences.add("only it has " + it));
    return differences;
  }
}
