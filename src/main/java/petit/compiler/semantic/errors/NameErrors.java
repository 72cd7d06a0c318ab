package petit.compiler.semantic.errors;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.Function;
import petit.compiler.ast.Parameter;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.Printable;
import petit.compiler.diagnostic.Spelling;
import petit.compiler.source.Span;
import petit.compiler.symbols.Callee;
import petit.compiler.symbols.FunctionSymbol;
import petit.compiler.symbols.Scope;
import petit.compiler.symbols.VariableSymbol;
import petit.compiler.syntax.TokenKind;

/** The messages for errors in names, with advice on what was probably meant. */
public final class NameErrors {
  /** Patterns of names from other languages, each with its advice. */
  private static final String[][] FOREIGN_NAMES = {
    {
      "return|retorna|retorne|devolve", "Petit has no `return`; the value of the body is the result"
    },
    {
      "true|false|verdadeiro|falso",
      "Petit has no booleans; 0 is false, and any other number is true"
    },
    {"while|for|enquanto", "Petit has no loops; a function that calls itself last runs as one"},
    {"int|float|(to|as)(int|integer|double|float)", "Petit never converts numbers"},
    {TokenKind.keywordPattern(), "keywords are in lower case"},
  };

  private static final String PRINT = "(?i)print|printf|println|puts|cout|writeln|escreve|escreva";
  private static final String INPUT = "(?i)input|scanf|scan|cin|readln|leia|ler";
  private static final String LIBRARY =
      "abs|min|max|pow|power|mod|sqrt|exp|log|sin|cos|tan|floor|ceil|round|trunc|rand|random|not";

  private NameErrors() {}

  public static Diagnostic functionDeclaredTwice(Function second, Callee first) {
    Diagnostic error = declaredTwice("function", second.name(), second.nameSpan());
    if (first instanceof FunctionSymbol function) {
      return error
          .withNote(function.declaration(), "first declared here")
          .withHelp("rename one; functions cannot share a name, whatever their parameters");
    }
    return error.withHelp(Printable.quote(second.name()) + " is built in; choose another name");
  }

  public static Diagnostic parameterDeclaredTwice(Parameter second, VariableSymbol first) {
    return declaredTwice("parameter", second.name(), second.nameSpan())
        .withNote(first.declaration(), "first declared here");
  }

  private static Diagnostic declaredTwice(String kind, String name, Span span) {
    String message = kind + " " + Printable.quote(name) + " is already declared";
    return Diagnostic.of(ErrorCode.ALREADY_DECLARED, span, message);
  }

  public static Diagnostic undeclaredVariable(Variable variable, Scope scope) {
    String name = Printable.quote(variable.name());
    Diagnostic error =
        Diagnostic.of(
            ErrorCode.UNDECLARED_VARIABLE, variable.span(), "undeclared variable " + name);
    if (scope.functions().find(variable.name()) != null
        || definition(variable.name(), scope) != null) {
      return error.withHelp(
          name
              + " is a function; it cannot be passed or used as a value, only called, as in "
              + Printable.quote(variable.name() + "(...)"));
    }
    String rule =
        isEval(scope)
            ? "Petit has no variables or constants; write the value itself"
            : "a function can use only its own parameters";
    return guess(error.withHelp(rule), variable.name(), scope.variables().keySet());
  }

  public static Diagnostic undeclaredFunction(Call call, Scope scope) {
    String name = Printable.quote(call.name());
    Diagnostic error =
        Diagnostic.of(
            ErrorCode.UNDECLARED_FUNCTION, call.nameSpan(), "undeclared function " + name);
    Function later = definition(call.name(), scope);
    if (later != null && calls(later.body(), scope.function().name())) {
      return error
          .withNote(later.nameSpan(), "it is defined further down, here")
          .withHelp(
              "a function can call only those above it, so two cannot call each other; merge them, with a parameter that says which is meant");
    } else if (later != null) {
      return error
          .withNote(later.nameSpan(), "it is defined further down, here")
          .withHelp("a function can call only those above it; move " + name + " above this one");
    }
    if (scope.variables().containsKey(call.name())) {
      boolean mayBeProduct = call.arguments().size() == 1;
      return error.withHelp(
          name
              + " is a parameter, not a function; a function cannot be passed as an argument"
              + (mayBeProduct ? ", and to multiply you write `*`" : ""));
    }
    if (call.name().matches(LIBRARY)) {
      return error.withHelp(
          "the only built-ins are `write`, `read`, `get` and `set`; define " + name + " first");
    } else if (call.name().matches(PRINT)) {
      return error.withHelp("to print a number, call `write`").withRepair(call.nameSpan(), "write");
    } else if (call.name().matches(INPUT)) {
      return error.withHelp("to read a number, call `read(0)`");
    }
    String rule =
        isEval(scope) ? "name the file that defines " + name + " after the expressions" : null;
    return guess(error.withHelp(rule), call.name(), scope.functions().names());
  }

  private static boolean isEval(Scope scope) {
    return scope.function().name().isEmpty();
  }

  private static boolean calls(Expression body, String name) {
    return body.subexpressions().stream()
        .anyMatch(it -> it instanceof Call call && call.name().equals(name));
  }

  private static @Nullable Function definition(String name, Scope scope) {
    for (Function function : scope.program().functions()) {
      if (function.name().equals(name)) {
        return function;
      }
    }
    return null;
  }

  /** Gives the error a better help, if the name is from another language or is misspelt. */
  private static Diagnostic guess(Diagnostic error, String name, Collection<String> known) {
    for (String[] foreign : FOREIGN_NAMES) {
      if (name.matches("(?i)" + foreign[0])) {
        return error.withHelp(foreign[1]);
      }
    }
    String near = Spelling.nearest(name, known);
    if (near == null) {
      return error;
    }
    Diagnostic advised = error.withHelp("did you mean " + Printable.quote(near) + "?");
    List<String> others = new ArrayList<>(known);
    others.remove(near);
    boolean hasOneReading = Spelling.isTypo(name, near) && Spelling.nearest(name, others) == null;
    return hasOneReading ? advised.withRepair(error.span(), near) : advised;
  }
}
