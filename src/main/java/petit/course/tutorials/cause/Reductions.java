package petit.course.tutorials.cause;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.ast.Function;
import petit.compiler.ast.Parameter;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Edit;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;
import petit.course.judge.Reduction;
import petit.course.tutorials.exam.OutputStage;

/**
 * Ways to make a program's text smaller. They need not keep its meaning, or even its validity:
 * {@link SmallerPrograms} works out the expected answer again for each result.
 */
final class Reductions {
  /** A program with fewer tokens than this is small. */
  private static final int SMALL_PROGRAM = 40;

  private final Source source;
  private final List<Token> tokens;
  private final List<Reduction> reductions = new ArrayList<>();
  private final List<Call> calls = new ArrayList<>();

  private Reductions(String text) {
    source = Source.of("", text);
    tokens = TokenReader.all(source);
  }

  /** All reductions of the text. Those that remove the most come first. */
  static List<Reduction> of(String text, OutputStage stage) {
    Reductions all = new Reductions(text);
    Program tree = stage.parse(all.source);
    if (tree != null) {
      all.reduceTree(tree);
    }
    all.removeParenthesesAndComments();
    if (stage == OutputStage.TOKENS) {
      all.removeChunks(
          IntStream.range(0, text.length())
              .filter(at -> !Character.isLowSurrogate(text.charAt(at)))
              .toArray());
    } else if (tree == null || stage == OutputStage.EVAL) {
      all.removeChunks(all.tokens.stream().mapToInt(Token::start).toArray());
    }
    return all.reductions.stream()
        .filter(reduction -> reduction.saving() >= 0)
        .sorted(Comparator.comparingInt(Reduction::saving).reversed())
        .toList();
  }

  /** Puts each function on one line, with standard spacing, if the text can be parsed. */
  static String normalize(String text, OutputStage stage) {
    Source source = Source.of("", text);
    Program tree =
        stage == OutputStage.TOKENS || stage == OutputStage.EVAL ? null : stage.parse(source);
    if (tree == null) {
      return stage == OutputStage.TOKENS ? text : text.stripTrailing() + "\n";
    }
    Set<Integer> starts =
        tree.functions().stream().map(Function::start).collect(Collectors.toSet());
    StringBuilder result = new StringBuilder();
    TokenKind before = TokenKind.OPEN;
    for (Token token : TokenReader.all(source)) {
      TokenKind kind = token.kind();
      boolean joined =
          before == TokenKind.OPEN
              || kind == TokenKind.CLOSE
              || kind == TokenKind.COMMA
              || (before == TokenKind.IDENTIFIER && kind == TokenKind.OPEN);
      result.append(starts.contains(token.start()) ? "\n" : joined ? "" : " ").append(token.text());
      before = kind;
    }
    return result.toString().strip() + "\n";
  }

  private void reduceTree(Program program) {
    List<Function> functions = program.functions();
    for (int i = 0; i < functions.size(); i++) {
      int end = i + 1 < functions.size() ? functions.get(i + 1).start() : source.text().length();
      replace(new Span(functions.get(i).start(), end), "");
      Expression body = functions.get(i).body();
      int callsAbove = calls.size();
      reduceExpression(body);
      calls.subList(callsAbove, calls.size()).forEach(call -> replace(body.span(), operand(call)));
    }
    for (Function function : functions) {
      for (int i = 0; i < function.parameters().size() && function.parameters().size() > 1; i++) {
        removeParameter(function, i);
      }
      inlineFunction(function);
    }
  }

  private void reduceExpression(Expression expression) {
    // Each attempt costs a run of the compiler, so try fewer constants in a large program.
    boolean small = tokens.size() < SMALL_PROGRAM;
    for (String constant : small ? List.of("0", "1", "0.0", "1.0") : List.of("1", "1.0")) {
      replace(expression.span(), constant);
    }
    if (expression instanceof Natural natural) {
      replace(expression.span(), natural.text().substring(0, natural.text().length() - 1));
    } else if (expression instanceof Call call) {
      calls.add(call);
    }
    for (Expression part : expression.parts()) {
      replace(expression.span(), operand(part));
      reduceExpression(part);
    }
  }

  /** The expression's text, in parentheses if it needs them to be an operand. */
  private String operand(Expression expression) {
    String text = source.text(expression.span());
    return expression instanceof Binary || expression instanceof Conditional
        ? "(" + text + ")"
        : text;
  }

  /** Removes a parameter, and the argument for it in every call. */
  private void removeParameter(Function function, int index) {
    List<Edit> edits = new ArrayList<>();
    edits.add(removeItem(function.parameters().stream().map(Parameter::span).toList(), index));
    for (Call call : calls) {
      if (isCallOf(function, call)) {
        edits.add(removeItem(call.arguments().stream().map(Expression::span).toList(), index));
      }
    }
    edits.sort(Comparator.comparingInt(edit -> edit.span().start()));
    reductions.add(new Reduction(edits));
  }

  private static Edit removeItem(List<Span> items, int index) {
    Span item = items.get(index);
    return new Edit(
        index == 0
            ? new Span(item.start(), items.get(1).start())
            : new Span(items.get(index - 1).end(), item.end()),
        "");
  }

  /** Removes a function, and puts its body in place of each call. */
  private void inlineFunction(Function function) {
    List<Edit> edits = new ArrayList<>(List.of(new Edit(function.span(), "")));
    for (Call call : calls) {
      if (isCallOf(function, call) && call.start() > function.span().end()) {
        edits.add(new Edit(call.span(), "(" + bodyFor(call, function) + ")"));
      }
    }
    reductions.add(new Reduction(edits));
  }

  private static boolean isCallOf(Function function, Call call) {
    return call.name().equals(function.name())
        && call.arguments().size() == function.parameters().size();
  }

  /** The function's body, with the call's arguments in place of the parameters. */
  private String bodyFor(Call call, Function function) {
    List<String> names = function.parameters().stream().map(Parameter::name).toList();
    Span body = function.body().span();
    StringJoiner text = new StringJoiner(" ");
    for (Token token : tokens) {
      if (body.start() <= token.start() && token.end() <= body.end()) {
        int index = names.indexOf(token.text());
        text.add(index < 0 ? token.text() : operand(call.arguments().get(index)));
      }
    }
    return text.toString();
  }

  private void removeParenthesesAndComments() {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : tokens) {
      if (token.kind() == TokenKind.OPEN) {
        open.push(token);
      } else if (token.kind() == TokenKind.CLOSE && !open.isEmpty()) {
        reductions.add(
            new Reduction(List.of(new Edit(open.pop().span(), ""), new Edit(token.span(), ""))));
      } else if (token.kind().isSkipped()) {
        replace(token.span(), " ");
      }
    }
  }

  private void removeChunks(int[] starts) {
    reductions.addAll(Reduction.removingChunks(starts, source.text().length()));
  }

  private void replace(Span span, String text) {
    reductions.add(Reduction.of(span, text));
  }
}
