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
import java.util.function.Predicate;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Expression.Decimal;
import petit.compiler.ast.Expression.Natural;
import petit.compiler.ast.Expression.Variable;
import petit.compiler.ast.ExpressionVisitor;
import petit.compiler.ast.Function;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Log;
import petit.compiler.semantic.errors.Indentation;
import petit.compiler.source.Source;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;

/**
 * Petit's one style. The tree gives the shape, but every word is taken from the {@link
 * TokenCursor}, in order. So only the space between tokens can change.
 */
public final class Formatter implements ExpressionVisitor<Layout> {
  private final TokenCursor tokens;

  /** The indentation of each line after the first in a chain of operators. */
  private final int indent;

  private Formatter(TokenCursor tokens, int indent) {
    this.tokens = tokens;
    this.indent = indent;
  }

  /**
   * The text of a program that has no syntax error. A function whose indentation misleads stays as
   * it is. A new layout would remove the warning, and leave the mistake.
   *
   * @throws IllegalStateException if a bug would change a token or a comment
   */
  public static String format(Program program) {
    return format(program, function -> !layoutWarnings(function, program.source()).isEmpty());
  }

  /** The warnings about misleading indentation in a function. */
  public static List<Diagnostic> layoutWarnings(Function function, Source source) {
    Log log = new Log();
    for (Expression part : function.body().subexpressions()) {
      if (part instanceof Conditional conditional) {
        Indentation.check(conditional, source, log);
      }
    }
    return log.diagnostics();
  }

  /** The text of a program, in which only the chosen functions stay as they are. */
  public static String format(Program program, Predicate<Function> keepsItsLayout) {
    TokenCursor tokens = new TokenCursor(program.source());
    Formatter formatter = new Formatter(tokens, 0);
    List<Layout> parts = new ArrayList<>();
    for (Function function : program.functions()) {
      parts.add(tokens.gapBetweenFunctions(parts.isEmpty()));
      int start = tokens.nextStart();
      Layout formatted = row(tokens.leadingComments(), formatter.function(function));
      parts.add(keepsItsLayout.test(function) ? tokens.unchangedFrom(start) : formatted);
    }
    parts.add(tokens.gapBetweenFunctions(false));
    String text = PrettyPrinter.print(row(parts, 0), tokens.lineEnd());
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

  private static Token nextTokenOrComment(TokenReader reader) {
    Token token = reader.next();
    while (token.kind() == TokenKind.UNUSUAL_SPACE) {
      token = reader.next();
    }
    return token;
  }

  private Layout function(Function function) {
    return row(
        tokens.token(),
        tokens.gap(NOTHING),
        list(
            tokens.token(),
            function.parameters().size(),
            i -> row(tokens.token(), tokens.gap(SPACE), tokens.token())),
        tokens.gap(SPACE),
        tokens.token(),
        hanging(function.body()));
  }

  /** An expression after {@code =}, {@code then} or {@code else}: beside it, or below. */
  private Layout hanging(Expression expression) {
    return group(indented(tokens.gap(LINE), expression(expression, 0)));
  }

  private Layout expression(Expression expression, int chainIndent) {
    return inParentheses(expression)
        ? list(tokens.token(), 1, i -> expression(expression, 0))
        : expression.accept(new Formatter(tokens, chainIndent));
  }

  @Override
  public Layout visitVariable(Variable variable) {
    return tokens.token();
  }

  @Override
  public Layout visitNatural(Natural natural) {
    return tokens.token();
  }

  @Override
  public Layout visitDecimal(Decimal decimal) {
    return tokens.token();
  }

  @Override
  public Layout visitCall(Call call) {
    return row(tokens.token(), tokens.gap(NOTHING), arguments(call.arguments()));
  }

  /** Parentheses leave no node, but they stand before the expression's first token. */
  private boolean inParentheses(Expression expression) {
    return tokens.peek().start() < expression.start();
  }

  private Layout arguments(List<Expression> arguments) {
    boolean alone = arguments.size() == 1;
    Layout open = tokens.token();
    if (alone
        && arguments.get(0) instanceof Call call
        && !inParentheses(call)
        && !tokens.mustBreak()) {
      // `write(f(` stays on one line, and the two parentheses close together.
      Layout inside =
          row(tokens.leadingComments(), expression(call, 0), indented(tokens.lastComments()));
      return row(open, inside, tokens.mustBreak() ? NEW_LINE : NOTHING, tokens.token());
    }
    return list(open, arguments.size(), i -> expression(arguments.get(i), alone ? 0 : 2));
  }

  /** Items in parentheses: all on one line, or each on its own. */
  private Layout list(Layout open, int count, IntFunction<Layout> item) {
    List<Layout> inside = new ArrayList<>(List.of(tokens.gap(SOFT_LINE)));
    for (int i = 0; i < count; i++) {
      inside.add(item.apply(i));
      inside.add(tokens.lastComments());
      if (i < count - 1) {
        inside.add(row(tokens.mustBreak() ? NEW_LINE : NOTHING, tokens.token(), tokens.gap(LINE)));
      }
    }
    return group(open, row(inside, 2), tokens.mustBreak() ? NEW_LINE : SOFT_LINE, tokens.token());
  }

  /** {@code a + b - c}: on one line, or with each operator at the start of one. */
  @Override
  public Layout visitBinary(Binary last) {
    Deque<Expression> operands = new ArrayDeque<>(List.of(last.right()));
    Expression first = last.left();
    while (first instanceof Binary left
        && left.start() == last.start()
        && left.operator().precedence() == last.operator().precedence()) {
      operands.push(left.right());
      first = left.left();
    }
    Layout head = expression(first, 2);
    List<Layout> rest = new ArrayList<>();
    for (Expression operand : operands) {
      Layout onNewLine = tokens.gap(LINE);
      Layout onSameLine = tokens.gap(SPACE);
      Layout operator = tokens.token();
      // A comment after the operator keeps it at the end of its line.
      boolean stays = tokens.mustBreak();
      rest.add(row(stays ? onSameLine : onNewLine, operator, tokens.gap(stays ? LINE : SPACE)));
      rest.add(
          operand instanceof Conditional
              ? indented(expression(operand, 2))
              : expression(operand, 2));
    }
    return group(head, row(rest, indent));
  }

  /** An {@code if} with another for a branch always gets a line for each {@code else}. */
  @Override
  public Layout visitConditional(Conditional first) {
    boolean nested =
        first.thenBranch() instanceof Conditional || first.elseBranch() instanceof Conditional;
    List<Layout> parts = new ArrayList<>();
    Expression rest = first;
    while (rest instanceof Conditional branch) {
      parts.add(
          row(tokens.token(), tokens.gap(SPACE), indented(expression(branch.condition(), 2))));
      parts.add(row(tokens.gap(SPACE), tokens.token()));
      parts.add(
          branch.thenBranch() instanceof Conditional && !inParentheses(branch.thenBranch())
              ? indented(tokens.gap(NEW_LINE), expression(branch.thenBranch(), 0))
              : hanging(branch.thenBranch()));
      parts.add(row(tokens.gap(nested ? NEW_LINE : LINE), tokens.token()));
      rest = branch.elseBranch();
      if (!(rest instanceof Conditional) || inParentheses(rest) || tokens.mustBreak()) {
        break;
      }
      parts.add(tokens.gap(SPACE));
    }
    parts.add(hanging(rest));
    return group(row(parts, 0));
  }
}
