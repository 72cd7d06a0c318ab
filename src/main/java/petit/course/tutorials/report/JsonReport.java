package petit.course.tutorials.report;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.course.tutorials.exam.Cause;

/** The report for scripts. The components of these records are its fields. */
public record JsonReport(
    @Nullable Integer tutorial,
    long passed,
    long total,
    @Nullable Integer score,
    List<JsonCause> causes) {
  record JsonCause(String exercise, String headline, String program, int failures) {
    static JsonCause of(Cause it) {
      return new JsonCause(
          it.exercise().number(),
          it.fault().headline(),
          it.smallest().sample().text(),
          it.failures().size());
    }
  }

  static final Gson GSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .setPrettyPrinting()
          .serializeNulls()
          .disableHtmlEscaping()
          .create();

  public static String of(Results results) {
    List<JsonCause> causes = results.causes().stream().map(JsonCause::of).toList();
    int number = results.exam().tutorial().number();
    Integer score = results.isComplete() ? results.score().percent() : null;
    return GSON.toJson(new JsonReport(number, results.passed(), results.total(), score, causes))
        + "\n";
  }

  /** For a compiler that cannot be built or started, so that no script reads an older report. */
  public static String ofStartFailure(@Nullable Integer tutorial, String reason) {
    JsonElement json = GSON.toJsonTree(new JsonReport(tutorial, 0, 0, 0, List.of()));
    json.getAsJsonObject().addProperty("error", reason);
    return GSON.toJson(json) + "\n";
  }
}
