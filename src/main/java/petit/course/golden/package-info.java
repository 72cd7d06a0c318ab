/**
 * Internal. {@code petitc test}: runs folders of sources against their {@code .out} files. Start at
 * {@link CaseRunner}.
 */
package petit.course.golden;
