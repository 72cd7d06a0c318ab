package petit.course.compare.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.jspecify.annotations.Nullable;
import petit.course.compare.Results;
import petit.course.compare.Weights;
import petit.course.compare.cause.Cause;

/** The report for scripts. */
public final class JsonReport {
  private JsonReport() {}

  public static String of(Results results, Weights weights) {
    JsonArray causes = new JsonArray();
    for (Cause cause : results.causes()) {
      JsonObject json = new JsonObject();
      json.addProperty("exercise", cause.exercise().number());
      json.addProperty("headline", cause.headline());
      json.addProperty("program", cause.smallest().sample().text());
      json.addProperty("failures", cause.failures().size());
      causes.add(json);
    }
    int score = weights.score(results).percent();
    return text(
        summary(
            results.exam().tutorial().number(), results.passed(), results.total(), score, causes));
  }

  /** For a compiler that cannot be built or started, so that no script reads an older report. */
  public static String ofStartFailure(@Nullable Integer tutorial, String reason) {
    JsonObject json = summary(tutorial, 0, 0, 0, new JsonArray());
    json.addProperty("error", reason);
    return text(json);
  }

  private static JsonObject summary(
      @Nullable Integer tutorial, long passed, long total, int score, JsonArray causes) {
    JsonObject json = new JsonObject();
    json.addProperty("tutorial", tutorial);
    json.addProperty("passed", passed);
    json.addProperty("total", total);
    json.addProperty("score", score);
    json.add("causes", causes);
    return json;
  }

  static String text(JsonObject json) {
    return new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create()
            .toJson(json)
        + "\n";
  }
}
