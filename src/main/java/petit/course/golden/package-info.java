/** Internal. Folders of golden files, as lists of cases. Start at {@link GoldenSuite}. */
package petit.course.golden;
