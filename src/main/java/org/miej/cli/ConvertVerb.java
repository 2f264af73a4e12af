package org.miej.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.miej.io.Formats;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Names;
import org.miej.option.Option;
import org.miej.result.Result;
import org.miej.result.store.InputFiles;
import org.miej.result.store.MapFiles;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.Monitor;

/** {@code miej convert}. */
final class ConvertVerb extends Subcommand {
  ConvertVerb() {
    super(
        "convert",
        "Write a file's values, unchanged, in the format that OUTPUT's ending names.",
        List.of("INPUT", "OUTPUT"),
        Option.join(List.of(FolderRun.OVERWRITE), Formats.READ_OPTIONS));
  }

  @Override
  int run(Invocation call) {
    Path input = call.path(0);
    Path output = call.path(1);
    try (Cube cube = Formats.open(input, call.settings().only(Formats.READ_OPTIONS))) {
      InputFiles inputs = InputFiles.of(List.of(input));
      for (Path target : Formats.outputs(output)) {
        Faults.writing(target, () -> guard(target, inputs));
      }
      Result result = MapFiles.of(input, cube);
      MapFiles.save(result, output, call.settings(), Monitor.SILENT);
      result.warning(Names.of(input)).ifPresent(call::warn);
      cube.info().notes().forEach(call::warn);
    }
    return 0;
  }

  private static void guard(Path target, InputFiles inputs) throws IOException {
    if (inputs.include(target)) {
      throw new BadInputException(
          target + " is part of the input. Choose another name for the output.");
    }
  }
}
