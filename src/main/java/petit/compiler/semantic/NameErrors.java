package petit.compiler.semantic;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.Function;
import petit.compiler.ast.Parameter;
import petit.compiler.diagnostic.Code;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Printable;
import petit.compiler.diagnostic.Spelling;
import petit.compiler.source.Span;

/** Words the errors about names, with advice on what was probably meant. */
final class NameErrors {
  /** Any of the names, from other languages, and what to say of it. */
  private static final String[][] HABITS = {
    {"return", "Petit has no `return`; the value of the body is the result"},
    {"print|printf|println|puts|cout|writeln|escreve|escreva", "to print a number, call `write`"},
    {"input|scanf|scan|cin|readln|leia", "to read a number, call `read(0)`"},
    {"true|false", "Petit has no booleans; 0 is false, and any other number is true"},
    {"while|for", "Petit has no loops; a function that calls itself last runs as one"},
    {"int|float|(to|as)(int|integer|double|float)", "Petit never converts numbers"},
    {"if|then|else|integer|double", "keywords are in lower case"},
  };

  private static final String LIBRARY =
      "abs|min|max|pow|power|mod|sqrt|exp|log|sin|cos|tan|floor|ceil|round|trunc|rand|random|not";

  private NameErrors() {}

  static Diagnostic functionDeclaredTwice(Function second, Callee first) {
    Diagnostic error = declaredTwice("function", second.name(), second.nameSpan());
    if (first instanceof CheckedFunction function) {
      return error
          .withNote(function.declaration().nameSpan(), "first declared here")
          .withHelp("rename one; functions cannot share a name, whatever their parameters");
    }
    return error.withHelp(Printable.quote(second.name()) + " is built in; choose another name");
  }

  static Diagnostic parameterDeclaredTwice(Parameter second, Parameter first) {
    return declaredTwice("parameter", second.name(), second.nameSpan())
        .withNote(first.nameSpan(), "first declared here");
  }

  private static Diagnostic declaredTwice(String kind, String name, Span span) {
    String message = kind + " " + Printable.quote(name) + " is already declared";
    return Diagnostic.of(Code.ALREADY_DECLARED, span, message);
  }

  static Diagnostic undeclaredVariable(Variable variable, Scope scope) {
    String name = Printable.quote(variable.name());
    Diagnostic error =
        Diagnostic.of(Code.UNDECLARED_VARIABLE, variable.span(), "undeclared variable " + name);
    if (scope.functions.find(variable.name()) != null
        || definition(variable.name(), scope) != null) {
      return error.withHelp(name + " is a function, not a value; call it with its arguments");
    }
    String guess = guess(variable.name(), scope.parameters.keySet());
    if (guess == null) { // Only the expressions of `petitc eval` have no parameters.
      guess =
          scope.parameters.isEmpty()
              ? "Petit has no variables or constants; write the value itself"
              : "a function can use only its own parameters";
    }
    return error.withHelp(guess);
  }

  static Diagnostic undeclaredFunction(Call call, Scope scope) {
    String name = Printable.quote(call.name());
    Diagnostic error =
        Diagnostic.of(Code.UNDECLARED_FUNCTION, call.nameSpan(), "undeclared function " + name);
    Function later = definition(call.name(), scope);
    if (later != null) {
      return error
          .withNote(later.nameSpan(), "it is defined further down, here")
          .withHelp("a function can call only those above it; move " + name + " above this one");
    }
    if (scope.parameters.containsKey(call.name())) {
      return error.withHelp(name + " is a parameter, not a function; to multiply, write `*`");
    }
    String guess = guess(call.name(), scope.functions.names());
    if (call.name().matches(LIBRARY) && (guess == null || call.name().length() <= 4)) {
      guess = "the only built-ins are `write`, `read`, `get` and `set`; define " + name + " first";
    } else if (guess == null && scope.parameters.isEmpty()) {
      guess = "name the file that defines " + name + " after the expressions";
    }
    return error.withHelp(guess);
  }

  private static @Nullable Function definition(String name, Scope scope) {
    for (Function function : scope.program.functions()) {
      if (function.name().equals(name)) {
        return function;
      }
    }
    return null;
  }

  private static @Nullable String guess(String name, Collection<String> known) {
    for (String[] habit : HABITS) {
      if (name.matches("(?i)" + habit[0])) {
        return habit[1];
      }
    }
    String near = Spelling.nearest(name, known);
    return near == null ? null : "did you mean " + Printable.quote(near) + "?";
  }
}
