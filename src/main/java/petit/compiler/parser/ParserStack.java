package petit.compiler.parser;

import java.util.Stack;

/**
 * CUP's stack, without the locks of {@link Stack}. Each reduction looks at the stack a dozen times,
 * and the locks would take more time than the parsing. CUP calls only these methods in its loop.
 */
@SuppressWarnings({"UnsynchronizedOverridesSynchronized", "JdkObsolete"})
final class ParserStack extends Stack<Object> {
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
