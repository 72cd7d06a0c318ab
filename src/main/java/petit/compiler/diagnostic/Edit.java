package petit.compiler.diagnostic;

import petit.compiler.source.Span;

/** A change to a source: the span gives way to the text. */
public record Edit(Span span, String text) {}
