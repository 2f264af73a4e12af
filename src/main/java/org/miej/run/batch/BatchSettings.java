package org.miej.run.batch;

import java.io.Serializable;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.miej.optics.Instrument;
import org.miej.option.Settings;
import org.miej.run.Job;

/**
 * What every file of a batch is corrected with.
 *
 * @param settings the user's, with the files of a prior and a reference that were made for all
 * @param optics null unless they were settled for all
 */
public record BatchSettings(Settings settings, @Nullable Instrument optics)
    implements Serializable {
  public Job open(Path input) {
    return Job.open(input, settings).withOptics(optics);
  }
}
