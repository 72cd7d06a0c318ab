package petit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import petit.testing.Browser;

/**
 * axe-core finds nothing wrong on any of our three pages, on a laptop or a phone, light or dark.
 */
class AccessibilityIT {
  @TempDir Path folder;
  private Browser browser;

  @BeforeEach
  void start() throws Exception {
    browser =
        new Browser(Files.createTempDirectory(Path.of("target"), "chromium").toAbsolutePath());
  }

  @AfterEach
  void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "#f(double%20x)%20=%20x%20*%202", "#f("})
  void thePlayground(String link) throws Exception {
    check(
        Path.of("target/playground.html").toAbsolutePath().toUri() + link,
        "#run",
        "#show-parser",
        "#examples",
        "#examples",
        "#show-calls",
        "#show-card",
        "#show-stages",
        "#tree .close");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"main(integer i) = write(i / 0 + i / i) /* note */", "f(double x) = x * 2", "f(#"})
  void thePageOfAllStages(String program) throws Exception {
    Path page =
        Files.writeString(
            folder.resolve("p.html"), petitc().input(program).run("--emit=html").out());
    check(page.toUri().toString(), ".line span");
  }

  @Test
  void theClassPage() throws Exception {
    Files.writeString(Files.createDirectories(folder.resolve("class/ana")).resolve("a.c"), "");
    Path page = folder.resolve("class.html");
    petitc()
        .run(
            "grade",
            "--no-sandbox",
            "--tutorial=3",
            "--compiler=echo 1",
            "--html",
            page,
            folder.resolve("class"));
    check(page.toUri().toString(), "summary");
  }

  /** Checks the page after each click. */
  private void check(String address, String... clicks) throws Exception {
    String axe;
    try (InputStream script = getClass().getResourceAsStream("/axe.min.js")) {
      axe = new String(script.readAllBytes(), UTF_8);
    }
    for (String scheme : List.of("light", "dark")) {
      browser.call(
          "Emulation.setEmulatedMedia",
          Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
      for (int width : List.of(1366, 390)) {
        browser.resize(width, 768);
        browser.open(address);
        browser.evaluate(axe + ";0");
        for (String click : clicks) {
          browser.click(click);
          assertThat(
                  browser.evaluate(
                      "axe.run().then(all => all.violations.map(it => `${it.id} at ${it.nodes[0].target}: ${it.nodes[0].failureSummary}`).join('\\n'))"))
              .as("%s, %d pixels wide, after a click on %s", scheme, width, click)
              .isEmpty();
        }
      }
    }
  }
}
