package petit.view.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import petit.compiler.source.Source;
import petit.compiler.syntax.Grammar;
import petit.compiler.syntax.ParseGoal;
import petit.course.generator.Generator;
import petit.course.generator.GeneratorOption;
import petit.testing.Outcome;

class TraceTest {
  private final ParserStates states = new ParserStates();

  @Example
  @SuppressWarnings("deprecation")
  void theRulesAreThoseOfTheTables() {
    short[][] productions = new Grammar().production_table();
    assertThat(new GrammarRules().all().stream().map(rule -> rule.right().size()))
        .containsExactlyElementsOf(List.of(productions).stream().map(row -> (int) row[1]).toList());
    for (int state = 0; state < new Grammar().action_table().length; state++) {
      assertThat(states.items(state)).isNotEmpty();
    }
  }

  @Property(seed = "1", tries = 100)
  void eachStepFitsItsStackAndItsItems(@ForAll long seed) {
    List<ParserStep> steps = new ArrayList<>();
    ParserTracer.trace(
        Source.of("", Generator.program(seed, EnumSet.allOf(GeneratorOption.class))),
        ParseGoal.PROGRAM,
        states,
        steps::add);
    int height = 1;
    for (ParserStep step : steps) {
      assertThat(step.below() + step.top().size()).isEqualTo(height);
      height += 1 - step.popped();
      if (step.action() == ParserStep.Action.SHIFT) {
        assertThat(states.items(step.state()))
            .anyMatch(it -> it.contains("• " + step.next().replaceAll("\\(.*", "")));
      } else {
        List<String> top = step.top().stream().map(ParserStep.StackEntry::symbol).toList();
        assertThat(step.detail())
            .endsWith(
                "::= " + String.join(" ", top.subList(top.size() - step.popped(), top.size())));
        assertThat(states.items(step.state())).contains(step.detail() + " •");
      }
    }
    assertThat(steps.get(steps.size() - 1).action()).isEqualTo(ParserStep.Action.ACCEPT);
  }

  @Example
  void aLineStaysShortHoweverDeepOrLongTheProgram() {
    String name = "n".repeat(5000);
    String text =
        "f(integer n) = " + "f(1 + ".repeat(3000) + name + ")".repeat(3000) + "+n".repeat(3000);
    assertThat(petitc().input(text).run("--emit=parse").out().lines())
        .hasSizeGreaterThan(30_000)
        .allMatch(line -> line.length() < 500 && line.matches("(shift|reduce|accept) .*"));
  }

  @Example
  void anyWrongTextEndsAtItsError() {
    for (String text : List.of("", "\u001B", "\"a\"", "f(")) {
      Outcome outcome = petitc().input(text).run("--emit=parse");
      assertThat(outcome.status()).isEqualTo(1);
      assertThat(outcome.out()).doesNotContain("\u001B");
      assertThat(outcome.out().lines().dropWhile(line -> !line.startsWith("error "))).hasSize(1);
    }
  }

  @Test
  void theCalculatorsInputIsTracedToo() {
    Outcome outcome = petitc().input("4*3-2").run("--emit=parse");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.out())
        .containsSubsequence(
            "reduce expression ::= expression MUL expression", "shift SUB", "accept");
    assertThat(petitc().input("4*").run("--emit=parse").out())
        .containsPattern("error expected .*NATURAL");
  }
}
