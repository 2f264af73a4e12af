package org.miej.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.miej.io.Formats;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** {@code miej info}. */
final class InfoVerb implements Subcommand {
  @Override
  public String name() {
    return "info";
  }

  @Override
  public String summary() {
    return "Print a file's size, axis and quantity as JSON.";
  }

  @Override
  public List<String> arguments() {
    return List.of("INPUT");
  }

  @Override
  public List<Option<?>> options() {
    return Formats.READ_OPTIONS;
  }

  @Override
  public int run(List<String> arguments, Settings settings, PrintStream out, PrintStream err) {
    try (Cube cube = Formats.open(Paths.of(arguments.get(0)), settings)) {
      CubeInfo info = cube.info();
      Axis axis = info.axis();
      JsonObject json = new JsonObject();
      json.addProperty("width", info.width());
      json.addProperty("height", info.height());
      json.addProperty("bands", info.bands());
      json.addProperty("first_wavenumber", axis == null ? null : axis.first());
      json.addProperty("last_wavenumber", axis == null ? null : axis.last());
      json.addProperty("quantity", info.quantity().label());
      json.addProperty("pixel_um", Double.isNaN(info.pixelWidthUm()) ? null : info.pixelWidthUm());
      json.addProperty(
          "pixel_height_um", Double.isNaN(info.pixelHeightUm()) ? null : info.pixelHeightUm());
      json.addProperty("format", info.format());
      json.addProperty("table", info.table());
      JsonArray notes = new JsonArray();
      info.notes().forEach(notes::add);
      json.add("notes", notes);
      // JSON is UTF-8 whatever the locale.
      String text =
          new GsonBuilder()
              .setPrettyPrinting()
              .serializeNulls()
              .disableHtmlEscaping()
              .create()
              .toJson(json);
      out.writeBytes((text + "\n").getBytes(StandardCharsets.UTF_8));
      out.flush();
    }
    return 0;
  }
}
