package petit.teavm;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import petit.compiler.text.Characters;
import petit.compiler.text.Resources;

/**
 * A plug-in for TeaVM's build. It redirects a few calls to {@link JdkReplacements}, and embeds the
 * resources that they need.
 */
public final class JdkCallRewriter implements ClassHolderTransformer {
  private static final Map<String, String> REDIRECTED =
      Map.ofEntries(
          entry(Resources.class.getName() + ".text", "resource"),
          entry(Characters.class.getName() + ".name", "name"),
          entry(Characters.class.getName() + ".plain", "plain"),
          entry("java.lang.Double.parseDouble", "parseDouble"),
          entry("java.lang.String.getBytes", "getBytes"),
          entry("java.lang.String.toLowerCase", "toLowerCase"),
          entry("java.lang.String.toUpperCase", "toUpperCase"));

  private static final String[] RESOURCES =
      ("advice.txt petit.cup page/head.html page/page.css page/page.js "
              + "runtime/cache.ll runtime/division.ll runtime/errors.ll runtime/extern.ll "
              + "runtime/input.ll runtime/memory.ll runtime/output.ll runtime/private-memory.ll "
              + "runtime/start.ll")
          .split(" ");

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (!type.getName().startsWith("petit.")) {
      return;
    }
    for (MethodHolder method : type.getMethods()) {
      boolean replacement = type.getName().equals(JdkReplacements.class.getName());
      if (replacement && method.getName().equals("resource")) {
        method.getModifiers().remove(ElementModifier.NATIVE);
        writeLookUp(ProgramEmitter.create(method, context.getHierarchy()));
      } else if (!replacement && method.hasProgram()) {
        method.getProgram().getBasicBlocks().forEach(JdkCallRewriter::redirectCalls);
      }
    }
  }

  private static void redirectCalls(BasicBlock block) {
    for (Instruction instruction : block) {
      if (instruction instanceof InvokeInstruction call) {
        MethodReference callee = call.getMethod();
        String replacement = REDIRECTED.get(callee.getClassName() + "." + callee.getName());
        if (replacement != null) {
          redirect(call, replacement);
        }
      }
    }
  }

  /** Makes the call static. The receiver, if there is one, becomes the first argument. */
  private static void redirect(InvokeInstruction call, String replacement) {
    List<ValueType> signature = new ArrayList<>(List.of(call.getMethod().getSignature()));
    List<Variable> arguments = new ArrayList<>(call.getArguments());
    if (call.getInstance() != null) {
      signature.add(0, ValueType.object(call.getMethod().getClassName()));
      arguments.add(0, call.getInstance());
    }
    call.setInstance(null);
    call.setType(InvocationType.SPECIAL);
    call.setArguments(arguments.toArray(Variable[]::new));
    call.setMethod(
        new MethodReference(
            JdkReplacements.class.getName(), replacement, signature.toArray(ValueType[]::new)));
  }

  /** Generates a chain of {@code if (name.equals("...")) return "...";}. */
  private static void writeLookUp(ProgramEmitter code) {
    Map<String, String> texts = new TreeMap<>(Map.of(JdkReplacements.CHARACTERS, characters()));
    for (String resource : RESOURCES) {
      texts.put(resource, Resources.text(resource));
    }
    ValueEmitter asked = code.var(1, String.class);
    texts.forEach(
        (name, text) -> {
          ValueEmitter constant = code.constant(name).cast(Object.class);
          code.when(asked.invokeVirtual("equals", boolean.class, constant).isTrue())
              .thenDo(() -> code.constant(text).returnValue());
        });
    code.constantNull(String.class).returnValue();
  }

  /** A line {@code hex;name;plain form} for each built-in character that is not visible ASCII. */
  private static String characters() {
    StringBuilder table = new StringBuilder("\n");
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      if (JdkReplacements.knows(c) && (c < ' ' || c > '~')) {
        // Callers only test whether the plain form is ASCII or empty, so a space replaces the rest.
        String plain = Characters.plain(c).matches("[!-~]*") ? Characters.plain(c) : " ";
        table.append(Integer.toHexString(c) + ";" + Characters.name(c) + ";" + plain + "\n");
      }
    }
    return table.toString();
  }
}
