/** Internal. A comparison's results for people, CI servers and Gradescope. */
package petit.course.compare.report;
