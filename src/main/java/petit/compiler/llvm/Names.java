package petit.compiler.llvm;

import petit.compiler.speed.Numbered;

/** The names of temporaries and labels, by their numbers. */
final class Names {
  final Numbered temporary = new Numbered("%");
  final Numbered thenLabel = new Numbered("then.");
  final Numbered elseLabel = new Numbered("else.");
  final Numbered endLabel = new Numbered("end.");
}
