/**
 * Internal. Shows the {@link Results} of a tutorial: as a checklist with causes, and as JSON. Start
 * at {@link TextReport}.
 */
package petit.course.tutorials.report;
