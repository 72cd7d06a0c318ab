/** Internal. Shows the outcomes of any cases: as text, as JUnit's XML, and as kept files. */
package petit.course.report;
