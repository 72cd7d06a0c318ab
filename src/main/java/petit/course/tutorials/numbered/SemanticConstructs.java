package petit.course.tutorials.numbered;

import java.util.List;
import petit.compiler.Pipeline;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.Severity;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.compiler.symbols.InferredType;
import petit.course.tutorials.exam.Construct;
import petit.course.tutorials.exam.Constructs;

/**
 * Finds the constructs that only the checker sees: a program's first error, and where it stands.
 */
final class SemanticConstructs {
  private SemanticConstructs() {}

  static void addTo(Constructs found, Source source) {
    StageResult<CheckedProgram> checked = Pipeline.analyze(source);
    Diagnostic error =
        checked.diagnostics().stream()
            .filter(it -> it.severity() == Severity.ERROR)
            .findFirst()
            .orElse(null);
    for (CheckedFunction function : checked.value().functions()) {
      for (Expression it : function.body().subexpressions()) {
        boolean isDouble = function.inferredTypeOf(it) == InferredType.DOUBLE;
        found.addIf(it instanceof Variable && isDouble, Construct.DOUBLE_VARIABLE);
        if (error != null && it.position() == error.span().start()) {
          addError(found, error.code(), it, function);
        }
      }
      if (error != null && error.code() == ErrorCode.ALREADY_DECLARED) {
        int at = error.span().start();
        found.addIf(at == function.declaration().start(), Construct.REPEATED_FUNCTION);
        found.addIf(
            at > function.declaration().start() && at < function.body().start(),
            Construct.REPEATED_PARAMETER);
      }
    }
  }

  private static void addError(
      Constructs found, ErrorCode code, Expression wrong, CheckedFunction function) {
    found.addIf(code == ErrorCode.UNDECLARED_FUNCTION, Construct.UNDECLARED_FUNCTION);
    found.addIf(code == ErrorCode.UNDECLARED_VARIABLE, Construct.UNDECLARED_VARIABLE);
    found.addIf(code == ErrorCode.INCOMPATIBLE_TYPES, Construct.MIXED_TYPES);
    if (code == ErrorCode.ARGUMENT_COUNT && wrong instanceof Call call) {
      boolean tooFew = call.arguments().size() < function.calleeOf(call).parameters().size();
      found.add(tooFew ? Construct.TOO_FEW_ARGUMENTS : Construct.TOO_MANY_ARGUMENTS);
    }
    for (Expression outer : function.body().subexpressions()) {
      for (int i = 0; i < outer.parts().size(); i++) {
        Expression part = outer.parts().get(i);
        if (part.start() <= wrong.start() && wrong.end() <= part.end()) {
          found.add(placeOf(outer, i));
        }
      }
    }
  }

  private static Construct placeOf(Expression outer, int index) {
    if (outer instanceof Conditional) {
      return List.of(
              Construct.IN_A_CONDITION, Construct.IN_A_THEN_BRANCH, Construct.IN_AN_ELSE_BRANCH)
          .get(index);
    } else if (outer instanceof Binary) {
      return index == 0 ? Construct.IN_A_LEFT_OPERAND : Construct.IN_A_RIGHT_OPERAND;
    }
    return Construct.IN_AN_ARGUMENT;
  }
}
