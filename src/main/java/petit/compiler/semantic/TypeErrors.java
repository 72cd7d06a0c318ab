package petit.compiler.semantic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Decimal;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.ast.Function;
import petit.compiler.ast.Type;
import petit.compiler.diagnostic.Code;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Printable;
import petit.compiler.source.Source;

/** Words the errors about types, argument lists and values. */
final class TypeErrors {
  private TypeErrors() {}

  static Diagnostic operands(Binary binary, Type left, Type right) {
    String message = "incompatible types: " + left + " " + binary.operator().sign() + " " + right;
    return Diagnostic.of(Code.INCOMPATIBLE_TYPES, binary.operatorSpan(), message)
        .withOperands(binary.left().span(), binary.right().span())
        .withHelp(advice(binary.left(), binary.right(), "both operands need the same type"));
  }

  static Diagnostic branches(Conditional conditional, Type yes, Type no) {
    String message = "incompatible types: this branch is " + no + ", but the other is " + yes;
    Expression thenBranch = conditional.thenBranch();
    Expression elseBranch = conditional.elseBranch();
    return Diagnostic.of(Code.INCOMPATIBLE_TYPES, elseBranch.span(), message)
        .withNote(thenBranch.span(), "the other branch is here")
        .withHelp(advice(thenBranch, elseBranch, "both branches need the same type"));
  }

  static Diagnostic argument(Call call, int index, Type given, Callee callee, Source source) {
    Expression argument = call.arguments().get(index);
    String message =
        ("incompatible types: this argument is " + given)
            + (", but " + Printable.quote(call.name()) + " takes " + callee.parameterType(index));
    Diagnostic error =
        Diagnostic.of(Code.INCOMPATIBLE_TYPES, argument.span(), message)
            .withHelp(advice(argument, argument, "an argument needs its parameter's type"));
    Function declaration = declarationIn(source, callee);
    return declaration == null
        ? error
        : error.withNote(declaration.parameters().get(index).span(), "the parameter is here");
  }

  static Diagnostic argumentCount(Call call, Callee callee, Source source) {
    int wanted = callee.parameterCount();
    String message =
        (Printable.quote(call.name()) + " takes " + wanted)
            + (wanted == 1 ? " argument" : " arguments")
            + (", but is given " + call.arguments().size());
    Diagnostic error = Diagnostic.of(Code.ARGUMENT_COUNT, call.nameSpan(), message);
    Function declaration = declarationIn(source, callee);
    String decimal = decimalWithComma(call, callee);
    if (decimal != null) {
      return error.withHelp("if that is one number, write it with a point: `" + decimal + "`");
    }
    return declaration == null
        ? error.withHelp("it is declared as " + Printable.quote(callee.signature()))
        : error.withNote(declaration.nameSpan(), "it is declared here");
  }

  /** In {@code write(3,14)}, the comma has made two arguments of one. */
  private static @Nullable String decimalWithComma(Call call, Callee callee) {
    List<Expression> given = call.arguments();
    for (int i = 0; given.size() == callee.parameterCount() + 1 && i + 1 < given.size(); i++) {
      if ((callee == Builtin.WRITE || callee.parameterType(i) == Type.DOUBLE)
          && given.get(i) instanceof Natural whole
          && given.get(i + 1) instanceof Natural fraction
          && fraction.start() == whole.end() + 1) {
        return Printable.shorten(whole.text() + "." + fraction.text());
      }
    }
    return null;
  }

  static Diagnostic tooLarge(Natural natural) {
    String message = "number too large: the largest integer is " + Integer.MAX_VALUE;
    String help =
        natural.text().equals("2147483648")
            ? "the smallest integer is written `0 - 2147483647 - 1`"
            : "a double holds larger numbers: add `.0`";
    return Diagnostic.of(Code.LITERAL_TOO_LARGE, natural.span(), message).withHelp(help);
  }

  static Diagnostic tooLarge(Decimal decimal) {
    String message = "number too large: the largest double is 1.7976931348623157e308";
    return Diagnostic.of(Code.LITERAL_TOO_LARGE, decimal.span(), message);
  }

  static Diagnostic divisionByZero(Binary division) {
    return Diagnostic.of(Code.DIVISION_BY_ZERO, division.operatorSpan(), "division by zero")
        .withOperands(division.left().span(), division.right().span())
        .withHelp("the program stops with a run-time error if it gets here");
  }

  /** A note can only point into the same text, which for {@code eval} the callee is not in. */
  private static @Nullable Function declarationIn(Source source, Callee callee) {
    return callee instanceof CheckedFunction function && function.source().equals(source)
        ? function.declaration()
        : null;
  }

  /** How to write either side in the other type, if it is a literal, or else the rule. */
  private static String advice(Expression one, Expression other, String rule) {
    String repair = rule;
    for (Expression side : List.of(other, one)) {
      if (side instanceof Natural natural) {
        return "Petit never converts numbers; write " + natural.value() + ".0";
      } else if (side instanceof Decimal decimal && decimal.value() == (int) decimal.value()) {
        repair = "write " + (int) decimal.value();
      }
    }
    return "Petit never converts numbers; " + repair;
  }
}
