package org.miej.fiji;

import java.nio.file.Path;
import java.util.List;
import org.miej.fiji.ui.Form;
import org.miej.fiji.ui.Windows;
import org.miej.io.Formats;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.run.batch.BatchRunner;
import org.miej.run.folder.FolderRun;
import org.miej.study.NamedBands;
import org.miej.study.design.DesignOptions;
import org.miej.study.groups.GroupStudy;

/** Plugins > MieJ > Compare Groups... */
public final class Compare_Groups extends MenuCommand {
  private static final Option<Path> FOLDER =
      Option.path(
          "folder",
          "Groups",
          "A folder with a subfolder of files for each group, or a table that names the groups.");
  private static final Option<Path> OUT =
      Option.path(
          "out", "Output folder", "Gets report.html, the tables, and each file's own results.");

  public Compare_Groups() {
    super("Compare Groups...", Option.join(List.of(FOLDER, OUT), GroupStudy.ALL_OPTIONS));
  }

  @Override
  protected Form form(Call call) {
    return CorrectionForm.of(
            List.of(FOLDER, OUT, DesignOptions.CONTROL),
            Option.join(
                List.of(DesignOptions.ORDER, DesignOptions.GROUP_COLUMN, NamedBands.BANDS),
                FolderRun.OPTIONS,
                Formats.READ_OPTIONS))
        .noting("Choose a folder that has a subfolder of files for each group.");
  }

  @Override
  protected void check(Settings settings, Call call) {
    study(settings);
  }

  @Override
  protected void run(Settings settings, Call call) {
    GroupStudy.Conclusion conclusion =
        study(settings).run(BatchRunner.LOCAL, call.monitor(), call::log);
    conclusion.warnings().forEach(call::log);
    conclusion.findings().forEach(call::log);
    call.log(conclusion.cells() + " cells were measured. See " + conclusion.page());
    if (call.isInteractive()) {
      call.afterwards(() -> Windows.browse(conclusion.page().toAbsolutePath()));
    } else if (!conclusion.complete()) {
      call.failAfterwards(
          "A file failed, or a control has no usable cell. " + conclusion.page() + " says why.");
    }
  }

  private static GroupStudy study(Settings settings) {
    return new GroupStudy(settings.get(FOLDER), settings.get(OUT), settings);
  }
}
