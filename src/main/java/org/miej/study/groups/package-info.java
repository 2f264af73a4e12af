/**
 * Compares groups of cells, from files to a page.
 *
 * <p>{@link org.miej.study.groups.GroupStudy} is the way in. It takes the groups from the package
 * {@code design}, has the files corrected into {@code Subfolders}, and hands them to {@code
 * analysis}, whose tests are in {@code stats}. The package {@code output} writes what was found.
 */
@NullMarked
package org.miej.study.groups;

import org.jspecify.annotations.NullMarked;
