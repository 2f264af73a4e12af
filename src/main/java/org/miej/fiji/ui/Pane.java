package org.miej.fiji.ui;

import java.util.List;
import org.miej.report.Chart;

/**
 * One of the plots of a {@link SpectraView}. Curves with a name are in its legend.
 *
 * @param weight its height against the others'
 */
public record Pane(int weight, List<Chart.Series> curves, List<Chart.Band> bands) {}
