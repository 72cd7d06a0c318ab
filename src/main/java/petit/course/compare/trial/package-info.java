/** Internal. Runs another compiler, and the programs that it makes. Start at {@link Judge}. */
package petit.course.compare.trial;
