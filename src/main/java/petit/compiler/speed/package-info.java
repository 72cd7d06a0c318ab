/**
 * Internal. Stand-ins for plain Java that cost a large file too much time or memory. They change no
 * result, and a first reader can pass them by. docs/performance.md says what each one saves.
 */
package petit.compiler.speed;
