/** Plots of a table of spectra, by group. */
@NullMarked
package org.miej.study.table;

import org.jspecify.annotations.NullMarked;
