package petit.course.grade.intake;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.input.BoundedInputStream;
import petit.course.work.SourceFolder;

/**
 * The work of one student or group.
 *
 * @param id says whose it is in every run: the system's number if there is one, or else the name
 * @param name unique within the class
 * @param author the name that the student or group has in the system
 * @param number the system's number for the author, or the empty string
 * @param parts the folders and files that were handed in
 */
public record Submission(
    String id, String name, String author, String number, List<WorkingCopy.EntrySource> parts) {
  private static final Pattern STUDENT_NUMBER =
      Pattern.compile("(?i)(?<![a-z\\d])(?:uc)?\\d{10}(?!\\d)");

  /** The university's student numbers in a team's name. */
  public static List<String> studentsIn(String team) {
    return STUDENT_NUMBER.matcher(team).results().map(MatchResult::group).distinct().toList();
  }

  boolean hasStudent(String student) {
    return (!number.isEmpty() && number.equals(student))
        || author.equals(student)
        || studentsIn(name).contains(student)
        || studentsIn(name).contains("uc" + student);
  }

  /**
   * Copies the work into an empty folder.
   *
   * @param notes receives a message for each file that is left out
   * @throws IOException with a message for the student, if the work is damaged or exceeds a limit
   */
  public WorkingCopy copyTo(Path scratch, Consumer<String> notes) throws IOException {
    return new WorkingCopy(parts, scratch, notes);
  }

  /**
   * A hash of the files' names and contents. It is the same for a zip file and its unpacked form.
   */
  public String hash() {
    Map<String, String> files = new TreeMap<>();
    AtomicLong room = new AtomicLong(WorkingCopy.MAX_BYTES + 1);
    try {
      for (WorkingCopy.EntrySource part : parts) {
        part.read(entry -> addHash(entry, files, room));
      }
    } catch (IOException e) {
      files.put("", "unreadable: " + e.getMessage()); // Its mark will say what is wrong.
    }
    return DigestUtils.sha256Hex(files.toString());
  }

  private static void addHash(FileEntry entry, Map<String, String> files, AtomicLong room)
      throws IOException {
    List<String> path = FileEntry.segments(entry.name());
    if (path.isEmpty()
        || path.stream()
            .anyMatch(it -> SourceFolder.isToolFolder(it) || FileEntry.isSystemFile(it))) {
      return;
    }
    // An archive does not have to list its folders.
    IntStream.range(1, path.size())
        .forEach(depth -> files.putIfAbsent(String.join("/", path.subList(0, depth)), ""));
    if (entry.kind() == FileEntry.EntryType.FOLDER) {
      files.putIfAbsent(String.join("/", path), "");
      return;
    }
    try (BoundedInputStream in =
        BoundedInputStream.builder()
            .setInputStream(entry.content().get())
            .setMaxCount(room.get())
            .get()) {
      files.put(String.join("/", path), entry.kind() + DigestUtils.sha256Hex(in));
      room.addAndGet(-in.getCount());
    }
  }
}
