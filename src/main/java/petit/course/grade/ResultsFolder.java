package petit.course.grade;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.File;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import petit.course.grade.intake.Submission;
import petit.files.Destination;
import petit.host.Console;
import petit.host.Failure;

/**
 * The folder in which {@code grade} keeps its own records. Each is a JSON file with a version, and
 * with the fields of a Java record under their names. So renaming such a field changes the format.
 *
 * @param path is empty if nothing is stored, because all output goes to streams
 */
record ResultsFolder(String path, Console console) {
  private static final int VERSION = 1;
  private static final int HASH_DIGITS = 12;
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping().create();

  /** The hash makes the name unique, even on a disk that ignores case. */
  static String nameFor(Submission submission) {
    String readable =
        submission.id().replaceAll("[^A-Za-z0-9]", "").replaceFirst("(.{30}).+", "$1");
    return "result-"
        + readable
        + "-"
        + DigestUtils.sha256Hex(submission.id()).substring(0, HASH_DIGITS);
  }

  /** Returns null if there is no such record. */
  <T> @Nullable T read(String name, Class<T> type) {
    File file = new File(path, name + ".json");
    if (path.isEmpty() || !file.exists()) {
      return null;
    }
    try {
      JsonObject stored = JsonParser.parseString(Files.readString(file.toPath())).getAsJsonObject();
      if (stored.get("version") instanceof JsonPrimitive version && version.getAsInt() > VERSION) {
        throw Failure.environment(file + " was written by a newer petitc; use that one");
      }
      T value = GSON.fromJson(stored.get("data"), type);
      // Gson makes a missing field null. That shows when the value is turned back into JSON.
      if (value == null || !toJson(value).equals(stored)) {
        throw new JsonParseException("a field is missing or unknown");
      }
      return value;
    } catch (JsonParseException
        | IllegalStateException
        | NumberFormatException
        | CharacterCodingException e) {
      throw Failure.environment(file + " is damaged; restore it from a backup, or delete it");
    } catch (IOException e) {
      throw Failure.of("cannot read " + file, e);
    }
  }

  void write(String name, Record value) {
    if (!path.isEmpty()) {
      Destination.makeFolder(path);
      new Destination(new File(path, name + ".json").getPath(), console)
          .write(GSON.toJson(toJson(value)) + "\n");
    }
  }

  private static JsonObject toJson(Object value) {
    JsonObject json = new JsonObject();
    json.addProperty("version", VERSION);
    json.add("data", GSON.toJsonTree(value));
    return json;
  }
}
