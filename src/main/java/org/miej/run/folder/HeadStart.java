package org.miej.run.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.miej.result.store.ResultFolder;
import org.miej.run.Job;
import org.miej.run.plan.Plan;
import org.miej.run.plan.Previews;
import org.miej.run.plan.ResultSink;
import org.miej.spectra.Monitor;

/** Spares a run what previews have done already, if its values and settings are still theirs. */
public final class HeadStart implements FolderRun.Engine {
  private final Fingerprint fingerprint;
  private final Previews previews;
  private final Function<Job, Plan> work;

  /** The fingerprint is that of the previews' job, from before its first pass. */
  public HeadStart(Fingerprint fingerprint, Previews previews) {
    this.fingerprint = fingerprint;
    this.previews = previews;
    work = previews.work();
  }

  /** As {@link FolderRun#correct}. Their work reads the previews' cube, so that is kept open. */
  public ResultFolder correct(Job job, Path folder, Monitor monitor) {
    if (!previews.retain()) {
      return FolderRun.correct(job, folder, monitor);
    }
    try {
      return FolderRun.correct(job, folder, monitor, this);
    } finally {
      previews.release();
    }
  }

  @Override
  public Plan prepare(Job job, Fingerprint own, Monitor monitor) {
    return own.equals(fingerprint) ? work.apply(job) : Plan.prepare(job, monitor);
  }

  @Override
  public void run(Plan plan, int firstPixel, Path scratch, ResultSink sink, Monitor monitor)
      throws IOException {
    LOCAL.run(plan, firstPixel, scratch, sink, monitor);
  }
}
