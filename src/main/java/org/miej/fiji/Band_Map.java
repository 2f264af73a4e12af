package org.miej.fiji;

import ij.ImagePlus;
import java.util.List;
import java.util.stream.Collectors;
import org.miej.command.image.MapImages;
import org.miej.command.image.Verdicts;
import org.miej.fiji.ui.Form;
import org.miej.option.Settings;
import org.miej.result.Result;
import org.miej.study.BandMap;
import org.miej.study.NamedBand;

/** Plugins > MieJ > Band Map... */
public final class Band_Map extends MenuCommand {
  private static final List<String> USUAL_BANDS =
      NamedBand.USUAL.stream().map(NamedBand::name).toList();

  public Band_Map() {
    super("Band Map...", BandMap.OPTIONS);
  }

  @Override
  protected Form form(Call call) {
    call.info();
    String named =
        NamedBand.USUAL.stream()
            .map(band -> band.name() + " (" + band.range() + ")")
            .collect(Collectors.joining(", "));
    return Form.of("The named bands are " + named + ". Poor fits are left out.", options())
        .suggesting(BandMap.BAND, USUAL_BANDS)
        .suggesting(BandMap.OVER, USUAL_BANDS);
  }

  @Override
  protected void check(Settings settings, Call call) {
    BandMap.check(call.info(), call.isInteractive() ? withoutLeftovers(settings) : settings);
  }

  @Override
  protected Settings ask(Form form, Call call) {
    return withoutLeftovers(super.ask(form, call));
  }

  /** The dialog keeps the second band of the last ratio, which does no harm to another measure. */
  private static Settings withoutLeftovers(Settings settings) {
    return BandMap.isRatio(settings) ? settings : settings.with(BandMap.OVER, "none");
  }

  @Override
  protected void run(Settings settings, Call call) {
    try (Result result = RegionRows.withoutPoorFits(call)) {
      BandMap map = BandMap.of(result.trusted(), settings, call.monitor());
      String title = call.image().getTitle() + "-" + map.suffix();
      ImagePlus image = MapImages.of(title, map.spec(), map.values(), result.info());
      call.showMap(Verdicts.attach(image, result), map.suffix());
    }
  }
}
