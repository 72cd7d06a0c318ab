package petit.compiler.speed;

import java.util.Stack;

/**
 * CUP's stack, without the locks of {@link Stack}. A reduction looks at it a dozen times, and the
 * locks took half of the parser's time. These are the only methods that CUP calls while parsing.
 */
@SuppressWarnings({"UnsynchronizedOverridesSynchronized", "JdkObsolete"})
public final class ParserStack extends Stack<Object> {
  private static final long serialVersionUID = 1;

  @Override
  public Object push(Object symbol) {
    if (elementCount == elementData.length) {
      ensureCapacity(2 * elementCount);
    }
    elementData[elementCount++] = symbol;
    return symbol;
  }

  @Override
  public Object pop() {
    return elementData[--elementCount];
  }

  @Override
  public Object peek() {
    return elementData[elementCount - 1];
  }

  @Override
  public Object elementAt(int index) {
    return elementData[index];
  }
}
