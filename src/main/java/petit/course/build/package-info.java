/**
 * Internal. Builds a student's compiler in a copy of its folder. Start at {@link Build}. Nothing
 * here knows which language the compiler is for.
 */
package petit.course.build;
