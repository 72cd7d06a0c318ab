package petit.editor.format;

import static petit.editor.format.Layout.LINE;
import static petit.editor.format.Layout.NEW_LINE;
import static petit.editor.format.Layout.NOTHING;
import static petit.editor.format.Layout.SOFT_LINE;
import static petit.editor.format.Layout.SPACE;
import static petit.editor.format.Layout.group;
import static petit.editor.format.Layout.indented;
import static petit.editor.format.Layout.row;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Function;
import petit.compiler.ast.Operator;
import petit.compiler.ast.Program;
import petit.compiler.source.Source;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;

/**
 * Petit's one style. The tree gives the shape, but every word is taken from the {@link
 * TokenCursor}, in order. So only the space between tokens can change.
 */
public final class Formatter {
  private final TokenCursor tape;

  private Formatter(TokenCursor tape) {
    this.tape = tape;
  }

  /**
   * The text of a program that has no syntax error.
   *
   * @throws IllegalStateException if a bug would change a token or a comment
   */
  public static String format(Program program) {
    TokenCursor tape = new TokenCursor(program.source());
    Formatter formatter = new Formatter(tape);
    List<Layout> parts = new ArrayList<>();
    for (Function function : program.functions()) {
      parts.add(tape.gapBetweenFunctions(parts.isEmpty()));
      parts.add(formatter.function(function));
    }
    parts.add(tape.gapBetweenFunctions(false));
    String text = PrettyPrinter.print(row(parts, 0), tape.lineEnd());
    requireSameTokens(program.source(), text);
    return text;
  }

  private static void requireSameTokens(Source source, String formatted) {
    TokenReader before = new TokenReader(source);
    // A source drops one final Ctrl-Z, which must not be the one that ends an open comment.
    TokenReader after = new TokenReader(Source.of("", formatted + "\u001A"));
    Token token;
    do {
      token = nextTokenOrComment(before);
      if (!token.text().equals(nextTokenOrComment(after).text())) {
        int line = source.position(token.start()).line();
        throw new IllegalStateException(
            "formatting would change a token or comment at " + source.name() + ":" + line);
      }
    } while (token.kind() != TokenKind.END);
  }

  private static Token nextTokenOrComment(TokenReader tokens) {
    Token token = tokens.next();
    while (token.kind() == TokenKind.UNUSUAL_SPACE) {
      token = tokens.next();
    }
    return token;
  }

  private Layout function(Function function) {
    return row(
        tape.token(),
        tape.gap(NOTHING),
        list(
            tape.token(),
            function.parameters().size(),
            i -> row(tape.token(), tape.gap(SPACE), tape.token())),
        tape.gap(SPACE),
        tape.token(),
        hanging(function.body()));
  }

  /** An expression after {@code =}, {@code then} or {@code else}: beside it, or below. */
  private Layout hanging(Expression expression) {
    return group(indented(tape.gap(LINE), expression(expression, 0)));
  }

  /** {@code indent} is for the later lines of a chain of operators. */
  private Layout expression(Expression expression, int indent) {
    if (inParentheses(expression)) {
      return list(tape.token(), 1, i -> expression(expression, 0));
    } else if (expression instanceof Binary binary) {
      return chain(binary, indent);
    } else if (expression instanceof Conditional conditional) {
      return conditional(conditional);
    } else if (expression instanceof Call call) {
      return row(tape.token(), tape.gap(NOTHING), arguments(call.arguments()));
    }
    return tape.token();
  }

  /** Parentheses leave no node, but they stand before the expression's first token. */
  private boolean inParentheses(Expression expression) {
    return tape.peek().start() < expression.start();
  }

  private Layout arguments(List<Expression> arguments) {
    boolean alone = arguments.size() == 1;
    Layout open = tape.token();
    if (alone
        && arguments.get(0) instanceof Call call
        && !inParentheses(call)
        && !tape.mustBreak()) {
      // `write(f(` stays on one line, and the two parentheses close together.
      Layout inside =
          row(tape.leadingComments(), expression(call, 0), indented(tape.lastComments()));
      return row(open, inside, tape.mustBreak() ? NEW_LINE : NOTHING, tape.token());
    }
    return list(open, arguments.size(), i -> expression(arguments.get(i), alone ? 0 : 2));
  }

  /** Items in parentheses: all on one line, or each on its own. */
  private Layout list(Layout open, int count, IntFunction<Layout> item) {
    List<Layout> inside = new ArrayList<>(List.of(tape.gap(SOFT_LINE)));
    for (int i = 0; i < count; i++) {
      inside.add(item.apply(i));
      inside.add(tape.lastComments());
      if (i < count - 1) {
        inside.add(row(tape.mustBreak() ? NEW_LINE : NOTHING, tape.token(), tape.gap(LINE)));
      }
    }
    return group(open, row(inside, 2), tape.mustBreak() ? NEW_LINE : SOFT_LINE, tape.token());
  }

  /** {@code a + b - c}: on one line, or with each operator at the start of one. */
  private Layout chain(Binary last, int indent) {
    Deque<Expression> operands = new ArrayDeque<>(List.of(last.right()));
    Expression first = last.left();
    while (first instanceof Binary left
        && left.start() == last.start()
        && adds(left) == adds(last)) {
      operands.push(left.right());
      first = left.left();
    }
    Layout head = expression(first, 2);
    List<Layout> rest = new ArrayList<>();
    for (Expression operand : operands) {
      Layout onNewLine = tape.gap(LINE);
      Layout onSameLine = tape.gap(SPACE);
      Layout operator = tape.token();
      // A comment after the operator keeps it at the end of its line.
      boolean stays = tape.mustBreak();
      rest.add(row(stays ? onSameLine : onNewLine, operator, tape.gap(stays ? LINE : SPACE)));
      rest.add(
          operand instanceof Conditional
              ? indented(expression(operand, 2))
              : expression(operand, 2));
    }
    return group(head, row(rest, indent));
  }

  private static boolean adds(Binary binary) {
    return binary.operator() == Operator.ADD || binary.operator() == Operator.SUB;
  }

  /** An {@code if} with another for a branch always gets a line for each {@code else}. */
  private Layout conditional(Conditional first) {
    boolean nested =
        first.thenBranch() instanceof Conditional || first.elseBranch() instanceof Conditional;
    List<Layout> parts = new ArrayList<>();
    Expression rest = first;
    while (rest instanceof Conditional branch) {
      parts.add(row(tape.token(), tape.gap(SPACE), indented(expression(branch.condition(), 2))));
      parts.add(row(tape.gap(SPACE), tape.token()));
      parts.add(
          branch.thenBranch() instanceof Conditional && !inParentheses(branch.thenBranch())
              ? indented(tape.gap(NEW_LINE), expression(branch.thenBranch(), 0))
              : hanging(branch.thenBranch()));
      parts.add(row(tape.gap(nested ? NEW_LINE : LINE), tape.token()));
      rest = branch.elseBranch();
      if (!(rest instanceof Conditional) || inParentheses(rest) || tape.mustBreak()) {
        break;
      }
      parts.add(tape.gap(SPACE));
    }
    parts.add(hanging(rest));
    return group(row(parts, 0));
  }
}
