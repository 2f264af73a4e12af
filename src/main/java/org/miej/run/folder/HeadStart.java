package org.miej.run.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.miej.run.Job;
import org.miej.run.plan.Plan;
import org.miej.run.plan.Previews;
import org.miej.run.plan.ResultSink;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;

/** Spares a run what previews have done already, if its values and settings are still theirs. */
public final class HeadStart implements FolderRun.Engine {
  private final Fingerprint fingerprint;

  /** The fingerprint knows nothing of a stack's shape, pixel size or unit. */
  private final CubeInfo info;

  private final Function<Job, Plan> work;

  /** The fingerprint is that of the previews' job, from before its first pass. */
  public HeadStart(Fingerprint fingerprint, Previews previews) {
    this.fingerprint = fingerprint;
    info = previews.plan().job().info();
    work = previews.work();
  }

  @Override
  public Plan prepare(Job job, Fingerprint own, Monitor monitor) {
    return own.equals(fingerprint) && job.info().equals(info)
        ? work.apply(job)
        : Plan.prepare(job, monitor);
  }

  @Override
  public void run(Plan plan, int firstPixel, Path scratch, ResultSink sink, Monitor monitor)
      throws IOException {
    LOCAL.run(plan, firstPixel, scratch, sink, monitor);
  }
}
