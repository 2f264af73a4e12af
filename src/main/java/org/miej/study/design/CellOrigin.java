package org.miej.study.design;

/**
 * Where a cell stands in a study.
 *
 * @param file a name that no other file of its group has
 * @param replicate the day, culture or animal; empty if the user names none
 */
public record CellOrigin(Group group, String file, String replicate) {
  /** The file's name for people. */
  public String title() {
    return file + " (" + group.title() + ")";
  }
}
