/**
 * Internal. Runs a student's compiler, builds the IR that it prints, and reads what the sanitizers
 * and LLVM say.
 */
package petit.course.run;
