package petit.course.grade;

import java.util.List;
import java.util.Map;

/** The layout of the CSV file: petitc's own columns, or Moodle's worksheet. */
interface Sheet {
  char separator();

  List<String> header();

  /** The column that tells the rows apart. */
  int labelColumn();

  /** Every row, also those that have no mark yet. {@code marks} are by the submissions' ids. */
  List<Row> rows(Map<String, Mark> marks);

  /** The place for a grade that the teacher set in a row that is not among {@link #rows}. */
  Row extraRow(Row earlier);

  /** What the teacher should look at by hand, a line for each thing. */
  List<String> review(List<FinalRow> rows, Map<String, Mark> marks);
}
