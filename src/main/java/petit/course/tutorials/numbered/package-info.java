/** Internal. One class for each tutorial: its programs, its answers and its exercises. */
package petit.course.tutorials.numbered;
