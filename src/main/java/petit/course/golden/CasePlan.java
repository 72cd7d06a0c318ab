package petit.course.golden;

import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.course.work.CompilerUnderTest;

/**
 * Decides what is run for each case.
 *
 * @param rules the first that matches a case applies
 * @param petitcItself whether petitc compiles the Petit programs outside the project's stages, and
 *     not the student's compiler
 */
public record CasePlan(List<CaseRule> rules, boolean petitcItself) {
  /** What gives the output that is compared. */
  enum Route {
    /** The compiler, or the command of a rule. */
    COMPILER,
    /** The program that is built from the compiler's IR. */
    COMPILED_PROGRAM,
    /** The program that petitc runs, with or without LLVM. */
    PETITC
  }

  Route route(GoldenCase golden) {
    if (ruleFor(golden) != null) {
      return Route.COMPILER;
    } else if (golden.isPetit() && petitcItself && golden.meta() == 0) {
      return Route.PETITC;
    }
    boolean printsIr = golden.isPetit() || golden.meta() == GoldenCase.LAST_META;
    return printsIr ? Route.COMPILED_PROGRAM : Route.COMPILER;
  }

  /** The compiler with the case's option, or inside the command of its rule. */
  CompilerUnderTest command(GoldenCase golden, CompilerUnderTest compiler) {
    CaseRule rule = ruleFor(golden);
    return rule != null
        ? compiler.withCommand(rule.lineFor(compiler.command()))
        : compiler.withOption(golden.option());
  }

  /** The command as a person would type it. */
  String shownCommand(GoldenCase golden, CompilerUnderTest compiler) {
    CaseRule rule = ruleFor(golden);
    return rule != null
        ? rule.command().replace("$COMPILER", compiler.command())
        : command(golden, compiler).command();
  }

  /** A rule needs it if it has {@code $COMPILER}, or names a file of the project. */
  public boolean needsCompiler(GoldenCase golden) {
    CaseRule rule = ruleFor(golden);
    return rule != null
        ? rule.command().matches("(?s).*(?:COMPILER|\\./).*")
        : route(golden) != Route.PETITC;
  }

  public boolean isRunByPetitc(GoldenCase golden) {
    return route(golden) == Route.PETITC;
  }

  public boolean needsLlvm(GoldenCase golden) {
    return route(golden) == Route.COMPILED_PROGRAM;
  }

  /** How the case is run, as text. */
  String fingerprint(GoldenCase golden) {
    CaseRule rule = ruleFor(golden);
    return rule != null ? rule.command() : route(golden) + " " + golden.option();
  }

  boolean hasRule(GoldenCase golden) {
    return ruleFor(golden) != null;
  }

  private @Nullable CaseRule ruleFor(GoldenCase golden) {
    for (CaseRule rule : rules) {
      if (rule.matches(golden)) {
        return rule;
      }
    }
    return null;
  }
}
