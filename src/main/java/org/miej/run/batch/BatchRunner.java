package org.miej.run.batch;

import java.nio.file.Path;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.Monitor;

/** Where a batch's data sets are corrected. All are started, and then finished in order. */
public interface BatchRunner {
  /** One after another, in this process. */
  BatchRunner LOCAL =
      (input, folder, settings) -> new BatchItem(input, folder, settings, FolderRun.Engine.LOCAL);

  Pending start(Path input, Path folder, BatchSettings settings);

  /** A data set whose correction may be under way. */
  interface Pending {
    Outcome finish(Monitor monitor);
  }
}
