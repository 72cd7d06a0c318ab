/** Errors and warnings: what they hold, and how they are collected. */
package petit.compiler.diagnostic;
