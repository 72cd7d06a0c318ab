/** Internal. Builds the IR that a student's compiler prints, and explains why LLVM refuses it. */
package petit.course.judge.llvm;
