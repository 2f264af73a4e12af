package org.miej.study.analysis;

import java.util.List;
import java.util.function.Function;
import org.miej.study.design.CellOrigin;
import org.miej.study.stats.Moments;
import org.miej.study.stats.Replicate;
import org.miej.study.stats.ReplicateSample;

/** Things of one kind that are measured in each cell, and so share what they know of variance. */
public record CellFeatures(int count, Function<CellTable.Entry, double[]> measure) {
  /** Over a group's units of replication. */
  public ReplicateSample sample(GroupCells group) {
    return ReplicateSample.of(group.units().values().stream().map(this::of), count);
  }

  /** Over all of a group's cells, whatever their files. */
  public Moments ofCells(GroupCells group) {
    Moments moments = new Moments(count);
    group.cells().forEach(cell -> moments.add(measure.apply(cell)));
    return moments;
  }

  /** One unit of replication, from its cells. */
  public Replicate of(List<CellTable.Entry> unit) {
    return Replicate.of(
        List.copyOf(GroupCells.by(unit, CellOrigin::file).values()), count, measure);
  }
}
