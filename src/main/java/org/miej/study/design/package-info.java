/**
 * Says which file, or which spectrum of a table, belongs to which group, and which is the control.
 *
 * <p>A {@link org.miej.study.design.StudyDesign} comes from {@code GroupFolders} or from a {@code
 * GroupTable}. {@link org.miej.study.design.GroupSeries} puts the groups in order, and finds each
 * control.
 */
@NullMarked
package org.miej.study.design;

import org.jspecify.annotations.NullMarked;
