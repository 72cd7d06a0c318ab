package petit.course.tutorials.answer;

import java.util.List;

/** How the values that were printed differ from the right ones. */
enum WrongValues {
  TOO_FEW("prints too few values"),
  TOO_MANY("prints too many values"),
  OTHER_ORDER("prints its values in the wrong order"),
  OTHER_VALUES("gives a wrong result");

  private final String words;

  WrongValues(String words) {
    this.words = words;
  }

  static WrongValues between(List<String> ours, List<String> theirs) {
    if (theirs.size() != ours.size()) {
      return theirs.size() < ours.size() ? TOO_FEW : TOO_MANY;
    }
    boolean areSame = ours.stream().sorted().toList().equals(theirs.stream().sorted().toList());
    return areSame && !ours.equals(theirs) ? OTHER_ORDER : OTHER_VALUES;
  }

  @Override
  public String toString() {
    return words;
  }
}
