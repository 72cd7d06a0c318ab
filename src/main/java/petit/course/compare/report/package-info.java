/** Internal. Writes the results of a comparison for people, CI servers and Gradescope. */
package petit.course.compare.report;
