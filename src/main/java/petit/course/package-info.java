/** Internal. Tools for a course, built on the compiler: random programs, testing and marking. */
package petit.course;
