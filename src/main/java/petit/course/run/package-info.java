/**
 * Internal. Runs a student's compiler, and reads what the sanitizers and LLVM say about it. Nothing
 * here knows which language the compiler is for.
 */
package petit.course.run;
