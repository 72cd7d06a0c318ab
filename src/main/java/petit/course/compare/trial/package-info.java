/** Internal. Runs another compiler, and the programs that it compiles. Start at {@link Judge}. */
package petit.course.compare.trial;
