package org.miej.fiji;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.miej.command.image.MapImages;
import org.miej.command.image.Regions;
import org.miej.correct.Method;
import org.miej.fiji.ui.Form;
import org.miej.fiji.ui.Windows;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.run.CorrectionOptions;
import org.miej.run.Methods;

/** The form of every command that corrects: the basic options, and the chosen method's own. */
public final class CorrectionForm {
  /** A wrong mode or pixel size spoils a result, and only the user can know them. */
  private static final List<Option<?>> IN_SIGHT =
      Option.join(
          CorrectionOptions.BASIC, List.of(InstrumentOptions.MODE, InstrumentOptions.PIXEL_SIZE));

  private CorrectionForm() {}

  /** With a command's own options before the basic ones, and after the advanced ones. */
  public static Form of(List<Option<?>> first, List<Option<?>> last) {
    return new Form(
        settings -> CorrectionOptions.method(settings).summary(),
        Option.join(first, IN_SIGHT),
        settings -> advanced(CorrectionOptions.method(settings), last),
        Map.of(),
        CorrectionForm::footnote);
  }

  /** For an image, whose mask may be another that is open. */
  public static Form of(ImagePlus image, List<Option<?>> last) {
    return of(List.of(), last).suggesting(CorrectionOptions.MASK, overlays(image));
  }

  /** The titles of the open images that could be this one's mask or labels. */
  static List<String> overlays(ImagePlus image) {
    return Windows.titles(
        other ->
            Regions.sameSize(other, image)
                && other.getStackSize() == 1
                && other.getBitDepth() != 24
                && (other.getBitDepth() != 32 || MapImages.spec(other).isEmpty()));
  }

  /** The titles of the other open stacks that could hold this one's pure spectra. */
  static List<String> stacksLike(ImagePlus image) {
    return Windows.titles(
        other ->
            !other.equals(image) && other.getStackSize() > 1 && Regions.sameSize(other, image));
  }

  private static List<Option<?>> advanced(Method method, List<Option<?>> last) {
    List<Option<?>> options = new ArrayList<>(CorrectionOptions.forMethod(method));
    options.removeAll(IN_SIGHT);
    return Option.join(options, last);
  }

  private static String footnote(Settings settings) {
    StringJoiner text = new StringJoiner("\n\n");
    Method chosen = CorrectionOptions.method(settings);
    chosen.citations().forEach(citation -> text.add("Cite: " + citation));
    text.add("The methods:");
    Methods.ALL.forEach(method -> text.add(method.name() + ": " + method.summary()));
    return text.toString();
  }
}
