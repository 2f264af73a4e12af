package org.miej.fiji;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.Prefs;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.miej.command.MacroOptions;
import org.miej.fiji.ui.Form;
import org.miej.fiji.ui.FormDialog;
import org.miej.fiji.ui.MacroRecording;
import org.miej.fiji.ui.ProgressDisplay;
import org.miej.fiji.ui.Windows;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.BadInputException;

/**
 * A menu entry. It takes its options from a macro or else from a dialog, runs, is recorded, and
 * shows its results; any fault becomes one message, and stops a macro.
 *
 * <p>A subclass is public, has {@code _} in its name, without which ImageJ hides a failure to load
 * it, and has a line in {@code plugins.config}.
 */
public abstract class MenuCommand implements PlugIn {
  /** These suit one file, and would do harm if a dialog kept them for the next. */
  private static final Set<String> FORGOTTEN =
      Set.of(
          "out",
          "overwrite",
          "resume",
          "wavenumbers",
          "input",
          "mask",
          "save",
          "format",
          "truth",
          "group-column",
          "plot",
          "blank");

  private final String label;
  private final List<Option<?>> options;

  /** The label is the one in {@code plugins.config}; the options are all that a macro may give. */
  protected MenuCommand(String label, List<Option<?>> options) {
    this.options = options;
    this.label = label;
  }

  public final String label() {
    return label;
  }

  public final List<Option<?>> options() {
    return options;
  }

  /** The dialog. It is made first, so a command that needs an image asks for it here. */
  protected abstract Form form(Call call);

  /** Does the work, off the event thread. Bad input is a {@link BadInputException}. */
  protected abstract void run(Settings settings, Call call);

  /** Refuses settings that are each good but bad together, while the dialog is still open. */
  protected void check(Settings settings, Call call) {}

  /** Gets the options from the user; by default in the form's dialog, as they were last time. */
  protected Settings ask(Form form, Call call) {
    return ask(form, remembered(), call);
  }

  protected final Settings ask(Form form, Settings initial, Call call) {
    Settings settings = FormDialog.ask(title(), form, initial, chosen -> check(chosen, call));
    remember(settings);
    return settings;
  }

  protected final Settings remembered() {
    try {
      return MacroOptions.parse(Prefs.get(preferenceKey(), ""), options());
    } catch (BadInputException e) {
      return Settings.DEFAULTS;
    }
  }

  protected final void remember(Settings settings) {
    List<Option<?>> kept =
        options().stream()
            .filter(
                option ->
                    !InstrumentOptions.isImplied(settings, option)
                        && !FORGOTTEN.contains(option.key()))
            .toList();
    Prefs.set(preferenceKey(), MacroOptions.format(settings, kept));
  }

  /** An argument holds options that a user gave on the command line, to be run as from a dialog. */
  @Override
  public final void run(String argument) {
    if (!argument.isEmpty()) {
      perform(null, true, false, call -> MacroOptions.parse(argument, options()));
      return;
    }
    boolean recording = Windows.available() && label.equals(Recorder.getCommand());
    if (recording) {
      Recorder.disableCommandRecording();
    }
    String given = Macro.getOptions();
    // As with ImageJ's own commands, a macro gets the dialog of "X..." if it gives no options.
    boolean interactive =
        given == null && Windows.available() && (label.endsWith("...") || !Messages.inMacro());
    perform(
        WindowManager.getCurrentImage(),
        interactive,
        recording,
        call -> {
          Settings settings = MacroOptions.parse(given == null ? "" : given, options());
          Form form = form(call);
          return interactive && !form.options(settings).isEmpty() ? ask(form, call) : settings;
        });
  }

  /** Runs with these options as if a user had given them in the dialog. */
  final void runAsUser(Settings settings, ImagePlus image) {
    remember(settings);
    perform(image, true, true, call -> settings);
  }

  final void perform(
      @Nullable ImagePlus image,
      boolean interactive,
      boolean recording,
      Function<Call, Settings> source) {
    try {
      if (interactive || Interpreter.getInstance() == null) {
        // ImageJ remembers an Esc until it is told to forget, which a macro does as it starts.
        IJ.resetEscape();
      }
      Call call;
      String line;
      try (ProgressDisplay progress = new ProgressDisplay(title(), interactive)) {
        call = new Call(image, interactive, progress);
        Settings settings = source.apply(call);
        check(settings, call);
        line = recording ? recorded(settings, form(call)) : "";
        run(settings, call);
      }
      if (recording) {
        if (call.usedImage()) {
          MacroRecording.recordSelectingAfterClose(call.image());
        }
        MacroRecording.record(label, line, call.usedImage());
      }
      call.showAll();
    } catch (CancellationException e) {
      IJ.showStatus(title() + " was cancelled");
      Messages.stopMacro();
    } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
      Messages.fail(title(), e, interactive ? options() : List.of());
    }
  }

  /** The options as the recorder gets them. */
  static String recorded(Settings settings, Form form) {
    List<Option<?>> options = form.worthRecording(settings);
    // With no options at all, a macro would get the dialog.
    return MacroOptions.format(
        settings, options.isEmpty() ? form.options(settings).stream().limit(1).toList() : options);
  }

  private String title() {
    return label.replace("...", "");
  }

  private String preferenceKey() {
    return "miej." + title().replace(' ', '_');
  }
}
