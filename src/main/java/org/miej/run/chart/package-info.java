/** Plots as data, and a page that shows them; ImageJ draws the same plots in its windows. */
@NullMarked
package org.miej.run.chart;

import org.jspecify.annotations.NullMarked;
