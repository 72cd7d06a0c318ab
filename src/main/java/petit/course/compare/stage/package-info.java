/**
 * Internal. What each tutorial asks for. A class here has its exercises, its test programs and the
 * answers that it expects.
 */
package petit.course.compare.stage;
