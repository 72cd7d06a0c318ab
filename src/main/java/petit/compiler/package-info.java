/**
 * Internal. The compiler, and nothing else: text in, text out. It knows no thread, file, process or
 * flag. Start at {@link Pipeline}.
 */
package petit.compiler;
