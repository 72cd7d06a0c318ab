/** Internal. Errors and warnings: what they hold, how they are collected and how they are shown. */
package petit.compiler.diagnostic;
