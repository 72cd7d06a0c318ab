package petit.compiler.semantic.errors;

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
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.Printable;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.symbols.Builtin;
import petit.compiler.symbols.Callee;
import petit.compiler.symbols.FunctionSymbol;

/** The messages for errors in types, argument lists and values. */
public final class TypeErrors {
  private static final String NEVER_CONVERTS = "Petit never converts numbers; ";

  private TypeErrors() {}

  public static Diagnostic operands(Binary binary, Type left, Type right) {
    String message = "incompatible types: " + left + " " + binary.operator().sign() + " " + right;
    Diagnostic error =
        Diagnostic.of(ErrorCode.INCOMPATIBLE_TYPES, binary.operatorSpan(), message)
            .withOperands(binary.left().span(), binary.right().span());
    return advise(error, binary.left(), binary.right(), "both operands need the same type");
  }

  public static Diagnostic branches(Conditional conditional, Type yes, Type no) {
    String message = "incompatible types: this branch is " + no + ", but the other is " + yes;
    Expression thenBranch = conditional.thenBranch();
    Expression elseBranch = conditional.elseBranch();
    Diagnostic error =
        Diagnostic.of(ErrorCode.INCOMPATIBLE_TYPES, elseBranch.span(), message)
            .withNote(thenBranch.span(), "the other branch is here");
    return advise(error, thenBranch, elseBranch, "both branches need the same type");
  }

  public static Diagnostic argument(
      Call call, int index, Type given, Callee callee, Source source) {
    Expression argument = call.arguments().get(index);
    String message =
        ("incompatible types: this argument is " + given)
            + (", but "
                + Printable.quote(call.name())
                + " takes "
                + callee.parameters().get(index).type());
    Diagnostic error = Diagnostic.of(ErrorCode.INCOMPATIBLE_TYPES, argument.span(), message);
    error =
        argument instanceof Decimal decimal && decimal.value() == (int) decimal.value()
            ? withoutPoint(error, decimal, source)
            : advise(error, argument, argument, "an argument needs its parameter's type");
    return declarationIn(source, callee) == null
        ? error
        : error.withNote(callee.parameters().get(index).span(), "the parameter is here");
  }

  public static Diagnostic argumentCount(Call call, Callee callee, Source source) {
    int wanted = callee.parameters().size();
    String message =
        (Printable.quote(call.name()) + " takes " + wanted)
            + (wanted == 1 ? " argument" : " arguments")
            + (", but is given " + call.arguments().size());
    Diagnostic error = Diagnostic.of(ErrorCode.ARGUMENT_COUNT, call.nameSpan(), message);
    Span declaration = declarationIn(source, callee);
    Span number = decimalWithComma(call, callee);
    if (number != null) {
      String written = source.text(number);
      String whole =
          written.matches("[1-9]\\d{0,2},\\d{3}")
              ? Printable.quote(written.replace(",", "")) + ", or with a decimal point, "
              : "";
      return error.withHelp(
          "if that is one number, write it with no comma: "
              + whole
              + Printable.quote(written.replace(',', '.')));
    }
    return declaration == null
        ? error.withHelp("it is declared as " + Printable.quote(callee.signature()))
        : error.withNote(declaration, "it is declared here");
  }

  /** In {@code write(3,14)}, the comma has made two arguments of one. */
  private static @Nullable Span decimalWithComma(Call call, Callee callee) {
    List<Expression> given = call.arguments();
    for (int i = 0; given.size() == callee.parameters().size() + 1 && i + 1 < given.size(); i++) {
      if ((callee == Builtin.WRITE || callee.parameters().get(i).type() == Type.DOUBLE)
          && given.get(i) instanceof Natural whole
          && given.get(i + 1) instanceof Natural fraction
          && fraction.start() == whole.end() + 1) {
        return new Span(whole.start(), fraction.end());
      }
    }
    return null;
  }

  public static Diagnostic tooLarge(Natural natural) {
    String message = "number too large: the largest integer is " + Integer.MAX_VALUE;
    Diagnostic error = Diagnostic.of(ErrorCode.LITERAL_TOO_LARGE, natural.span(), message);
    return natural.text().equals("2147483648")
        ? error.withHelp("the smallest integer is written `0 - 2147483647 - 1`")
        : error.withHelp("a double holds larger numbers: add `.0`");
  }

  public static Diagnostic tooLarge(Decimal decimal) {
    String message = "number too large: the largest double is 1.7976931348623157e308";
    return Diagnostic.of(ErrorCode.LITERAL_TOO_LARGE, decimal.span(), message);
  }

  public static Diagnostic divisionByZero(Binary division) {
    return Diagnostic.of(ErrorCode.DIVISION_BY_ZERO, division.operatorSpan(), "division by zero")
        .withOperands(division.left().span(), division.right().span())
        .withHelp("the program stops with a run-time error if it gets here");
  }

  public static Diagnostic invalidMain(FunctionSymbol main, boolean takesInteger) {
    String message = "`main` must take one integer and return an integer: `main(integer i)`";
    String help =
        takesInteger
            ? "its body is a double, but its result is the exit status; print the value with `write`"
            : "`main` is called with 0; get input with `read(0)`";
    return Diagnostic.of(ErrorCode.INVALID_MAIN, main.declaration(), message).withHelp(help);
  }

  public static Diagnostic endlessRecursion(Function function) {
    String message = Printable.quote(function.name()) + " calls itself on every path";
    return Diagnostic.of(ErrorCode.ENDLESS_RECURSION, function.nameSpan(), message)
        .withHelp("it can never return; add an `if` with a branch that does not call it");
  }

  /** A note can only point into the same text. For {@code eval}, the callee is in another. */
  private static @Nullable Span declarationIn(Source source, Callee callee) {
    return callee instanceof FunctionSymbol function && function.source().equals(source)
        ? function.declaration()
        : null;
  }

  /**
   * How to write either side in the other type, or else the rule. A decimal is never made an
   * integer here: in {@code a * 1.0 / 2}, that would change the result.
   */
  private static Diagnostic advise(
      Diagnostic error, Expression one, Expression other, String rule) {
    for (Expression side : List.of(one, other)) {
      if (side instanceof Natural natural) {
        return rewrite(error, side, natural.value() + ".0");
      }
    }
    boolean reads = isRead(one) || isRead(other);
    return error.withHelp(
        NEVER_CONVERTS + (reads ? "`read(0)` reads an integer, and `read(0.0)` a double" : rule));
  }

  private static boolean isRead(Expression expression) {
    return expression instanceof Call call && call.name().equals(Builtin.READ.identifier());
  }

  /** In Portuguese, {@code 10.000} is ten thousand, so it gets no repair. */
  private static Diagnostic withoutPoint(Diagnostic error, Decimal whole, Source source) {
    return source.text(whole.span()).endsWith(".000")
        ? error.withHelp(NEVER_CONVERTS + "write an integer with digits only")
        : rewrite(error, whole, Integer.toString((int) whole.value()));
  }

  private static Diagnostic rewrite(Diagnostic error, Expression literal, String text) {
    return error.withHelp(NEVER_CONVERTS + "write " + text).withRepair(literal.span(), text);
  }
}
