/**
 * Internal. Finds a student's work, and builds it in a copy of its folder. Start at {@link
 * WorkFinder} and {@link Builder}.
 */
package petit.course.work;
