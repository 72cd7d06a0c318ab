package petit.compiler.semantic;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import petit.testing.Outcome;

class IndentationTest {
  private static Outcome check(String body) {
    return petitc().input("f(integer n) =" + body).run("--check", "-Werror");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\n  if n then write(1) else 0\n  + write(2)",
        "\r\n\tif n then write(1) else 0\r\n\t+ write(2)\r\n\t+ write(3)",
        "\n  if n then write(1) else 0 +\n  write(2)",
        "\n  if n then write(1) else 0 + /* next */\n  (write(2))",
        "\n  if n then write(1)\n  else 0\n  + write(2)",
        "\n  if n then 1\n  else if n - 1 then 2\n  else 0\n  + write(2)",
        "\n  if n then\n    write(1)\n  else\n    0\n  + write(2)",
        "\n  write(0)\n  + if n then write(1) else 0\n  + write(2)",
        " if n then write(1) else 0\n               + write(2)",
        " if n then write(1) else write(2)\n  + write(3)",
        " if n then write(1) else 0\n             + write(2)"
      })
  void aLineThatSeemsToFollowAnIfGetsOneWarning(String body) {
    Outcome outcome = check(body);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).containsOnlyOnce("error:").contains("[misleading-indentation]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\n  if n then 1 else 2 + n",
        " if n then 1 else n * 2\n  + n * 3",
        "\n  if n then 1\n  else if n - 1 then 2\n  else n * 2 +\n       n * 3",
        "\n  if n then 1\n  else if n - 1 then 2\n  else n * 2\n       + n * 3",
        "\n  if n then 1\n  else if n - 1 then 2\n  else n * 2\n     + n * 3",
        "\n  if n then 1\n  else if n - 1 then 2 else n * 2\n       + n * 3",
        " if n then 1\n          else n * 2 +\n               n * 3",
        "\n  (if n then write(1) else 0)\n  + write(2)",
        "\n  if n then 1 else (2\n  + n)",
        "\n  if n then 1 else (2\n  + n) * 3",
        "\n  if n then 1\n  else n * 2\n    + 3",
        "\n  if n then 1\n  else\n    n * 2\n    + 3",
        "\n  if n then 1\n  else\n    n * 2 +\n    3",
        "\n  if n then 1\n  else\n      n * 2\n    + 3"
      })
  void otherLayoutsGetNone(String body) {
    assertThat(check(body)).isEqualTo(Outcome.success(""));
  }

  @Test
  void theNoteNamesTheFirstIfOfAChain() {
    assertThat(check("\n  if n then 1\n  else if n - 1 then 2\n  else 0\n  + write(2)").err())
        .contains("2:3: note: the `if` is here");
  }
}
