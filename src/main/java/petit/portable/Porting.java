package petit.portable;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.stream.IntStream;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.model.instructions.InvokeInstruction;
import petit.compiler.text.Characters;
import petit.compiler.text.Resources;

/**
 * Runs inside TeaVM's build. It points a few calls at {@link StandIns}, and builds in the data that
 * they need.
 */
public final class Porting implements ClassHolderTransformer {
  private static final Map<String, String> REDIRECTED =
      Map.of(
          Resources.class.getName() + ".text",
          "resource",
          Characters.class.getName() + ".name",
          "name",
          Characters.class.getName() + ".plain",
          "plain",
          "java.lang.Double.parseDouble",
          "parseDouble");

  private static final String[] RESOURCES =
      ("advice.txt petit.cup runtime/cache.ll runtime/division.ll runtime/errors.ll runtime/extern.ll "
              + "runtime/input.ll runtime/memory.ll runtime/output.ll runtime/private-memory.ll")
          .split(" ");

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (!type.getName().startsWith("petit.")) {
      return;
    }
    for (MethodHolder method : type.getMethods()) {
      if (type.getName().equals(StandIns.class.getName()) && method.getName().equals("resource")) {
        method.getModifiers().remove(ElementModifier.NATIVE);
        writeLookUp(ProgramEmitter.create(method, context.getHierarchy()));
      } else if (method.hasProgram()) {
        method.getProgram().getBasicBlocks().forEach(Porting::redirectCalls);
      }
    }
  }

  private static void redirectCalls(BasicBlock block) {
    for (Instruction instruction : block) {
      if (instruction instanceof InvokeInstruction call) {
        MethodReference callee = call.getMethod();
        String standIn = REDIRECTED.get(callee.getClassName() + "." + callee.getName());
        if (standIn != null) {
          call.setMethod(
              new MethodReference(StandIns.class.getName(), standIn, callee.getSignature()));
        }
      }
    }
  }

  /** A chain of {@code if (name.equals("...")) return "...";}. */
  private static void writeLookUp(ProgramEmitter code) {
    ValueEmitter name = code.var(1, String.class);
    for (String resource : RESOURCES) {
      code.when(
              name.invokeVirtual(
                      "equals", boolean.class, code.constant(resource).cast(Object.class))
                  .isTrue())
          .thenDo(() -> code.constant(Resources.text(resource)).returnValue());
    }
    code.when(
            name.invokeVirtual(
                    "equals", boolean.class, code.constant(StandIns.CHARACTERS).cast(Object.class))
                .isTrue())
        .thenDo(() -> code.constant(characters()).returnValue());
    code.constantNull(String.class).returnValue();
  }

  private static String characters() {
    return IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
        .filter(c -> StandIns.knows(c) && (c < ' ' || c > '~'))
        .mapToObj(
            c ->
                "\n"
                    + Integer.toHexString(c)
                    + ";"
                    + Characters.name(c)
                    + ";"
                    + asciiOrMark(Characters.plain(c)))
        .collect(joining("", "", "\n"));
  }

  /** Its callers ask only whether it is ASCII, and whether it is empty. */
  private static String asciiOrMark(String plain) {
    return plain.matches("[!-~]*") ? plain : " ";
  }
}
