package petit.compiler.diagnostic;

import petit.compiler.source.Span;

/** A change to a source: the text replaces the span. */
public record Edit(Span span, String text) {}
