/** Internal. The labelled pieces of text, such as a diff, that describe a failure. */
package petit.course.judge.text;
