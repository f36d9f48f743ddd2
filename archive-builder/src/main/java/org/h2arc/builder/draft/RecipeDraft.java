package org.h2arc.builder.draft;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.RecipeKeys;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.builder.spectrum.LoadedSpectra;
import org.h2arc.builder.spectrum.Spectra;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.SkyPosition;
import org.h2arc.store.model.VelocitySearch;
import org.h2arc.store.text.Numbers;
import org.h2arc.store.text.Terminal;

/**
 * A commented recipe for some spectra, and the search that it rests on.
 *
 * @param frame of the search's velocities
 * @param withoutClouds a sentence on what the recipe does, if the search accepted no peak
 */
public record RecipeDraft(
    String toml, VelocitySearch search, Frame frame, String withoutClouds, List<String> warnings) {
  /** The keys that say how to read spectra, besides those of {@code [format]}. */
  private static final List<String> SETTABLE =
      List.of(
          "name", "frame", "redshift", "resolution", "ra", "dec", "lsr_correction", "simulated");

  private static final Pattern LITERAL =
      Pattern.compile("true|false|[+-]?(0|[1-9]\\d{0,14})(\\.\\d+)?([eE][+-]?\\d+)?");

  private static final int LONGEST_NAME = 100;

  public RecipeDraft {
    warnings = List.copyOf(warnings);
  }

  /**
   * Reads the spectra exactly as a build of the recipe will.
   *
   * @param spectra paths or globs, as the recipe is to have them
   * @param settings dotted recipe keys and their values, in place of what the files say
   */
  public static RecipeDraft of(
      List<String> spectra, Map<String, String> settings, InputSource source) {
    settings.keySet().forEach(RecipeDraft::requireSettable);
    Recipe given = stub(spectra, settings, 0, source);
    LoadedSpectra loaded = Spectra.readToFit(given);

    Double correctionKms = loaded.lsrCorrectionKms();
    Observation observation = loaded.observation();
    Frame frame = given.frame();
    if (correctionKms != null && given.redshift() == 0 && !settings.containsKey("frame")) {
      frame = Frame.LSR;
      double restFactor = 1 - correctionKms / Observation.LIGHT_KMS;
      observation = new Observation(observation.instrument(), restFactor, observation.segments());
    }
    FirstPass firstPass = new FirstPass(observation, LineCatalogue.standard());
    requireBands(firstPass, given);
    SearchSections findings =
        new SearchSections(
            firstPass,
            given.redshift() != 0,
            velocityKms -> stub(spectra, settings, velocityKms, source));

    RecipeText text = new RecipeText().comment("Written by h2arc init" + origin(loaded) + ".");
    writeGiven(text, name(loaded, given), spectra, settings);
    writeFromHeaders(text, loaded, frame, settings.keySet());
    findings.write(text);

    List<String> warnings = new ArrayList<>();
    loaded.notices().stream()
        .filter(notice -> notice.kind() == Notice.Kind.WARNING)
        .forEach(notice -> warnings.add(notice.text()));
    warnings.addAll(findings.warnings());
    return new RecipeDraft(
        text.toString(), findings.search(), frame, findings.withoutClouds(), warnings);
  }

  /** With one component, and only what is needed to read the spectra. */
  private static Recipe stub(
      List<String> spectra, Map<String, String> settings, double velocityKms, InputSource source) {
    RecipeText stub = new RecipeText();
    writeGiven(stub, "stub", spectra, settings);
    return parse(
        stub.line("[[component]]\nname = \"stub\"")
            .set("velocity", Numbers.fixed(velocityKms, 1), ""),
        source);
  }

  private static void requireSettable(String key) {
    if (!SETTABLE.contains(key) && !(key.startsWith("format.") && RecipeKeys.all().contains(key))) {
      String formats =
          RecipeKeys.all().stream()
              .filter(each -> each.startsWith("format."))
              .collect(Collectors.joining(", "));
      throw new H2arcException(
          "\""
              + Terminal.safe(key)
              + "\" cannot be set here. Choose from "
              + String.join(", ", SETTABLE)
              + ", "
              + formats
              + ".");
    }
  }

  private static void requireBands(FirstPass firstPass, Recipe given) {
    if (!firstPass.holdsBands()) {
      throw new H2arcException(
          TextFiles.label(given.spectra().files().get(0))
              + ": the spectra do not reach the lines of H2, which lie from "
              + Numbers.fixed(firstPass.bandsA().min(), 0)
              + " to "
              + Numbers.fixed(firstPass.bandsA().max(), 0)
              + " A. Give the absorber's --redshift, or check the unit of the wavelengths.");
    }
  }

  private static Recipe parse(RecipeText text, InputSource source) {
    Blob bytes = Blob.of(text.toString().getBytes(StandardCharsets.UTF_8));
    return RecipeReader.read(
        new InputFile("recipe", "the new recipe", "the new recipe", bytes), source);
  }

  private static void writeGiven(
      RecipeText text, String name, List<String> spectra, Map<String, String> settings) {
    text.set("name", RecipeText.quoted(settings.getOrDefault("name", name)), "");
    String separator = spectra.size() > 1 ? "\n  " : "";
    text.set(
        "spectra",
        spectra.stream()
            .map(path -> separator + RecipeText.quoted(path))
            .collect(Collectors.joining(",", "[", spectra.size() > 1 ? ",\n]" : "]")),
        "");
    settings.forEach(
        (key, value) -> {
          if (!key.equals("name")) {
            text.set(key, LITERAL.matcher(value).matches() ? value : RecipeText.quoted(value), "");
          }
        });
  }

  private static void writeFromHeaders(
      RecipeText text, LoadedSpectra loaded, Frame frame, Set<String> given) {
    SkyPosition position = loaded.position();
    if (position != null && !given.contains("ra")) {
      text.set("ra", Numbers.fixed(position.raDeg(), 6), "degrees");
      text.set("dec", Numbers.fixed(position.decDeg(), 6), "");
    }
    if (!given.contains("frame")) {
      Double correctionKms = loaded.lsrCorrectionKms();
      String relation =
          frame == Frame.LSR && correctionKms != null
              ? "; they are heliocentric "
                  + (correctionKms < 0 ? "less " : "plus ")
                  + Numbers.fixed(Math.abs(correctionKms), 1)
                  + " km/s"
              : "";
      text.set("frame", RecipeText.quoted(frame.label()), "of the velocities below" + relation);
    }
    if (!given.contains("resolution")) {
      double kms = loaded.observation().segments().get(0).resolutionKms();
      text.set("# resolution", Numbers.shortest(kms), "the FWHM in km/s that is assumed");
    }
  }

  private static String origin(LoadedSpectra loaded) {
    String kind =
        ((loaded.simulated() ? "simulated " : "") + loaded.observation().instrument()).strip();
    return kind.isEmpty() ? "" : " for " + kind + " data";
  }

  /** The target's, or else the first file's without its endings. */
  private static String name(LoadedSpectra loaded, Recipe given) {
    String file =
        given.spectra().files().get(0).name().replaceFirst("(?<=.)(\\.[A-Za-z]+){1,2}$", "");
    String name = Terminal.safe(loaded.target().isBlank() ? file : loaded.target()).strip();
    return name.isEmpty()
        ? "unnamed"
        : name.substring(
            0,
            name.offsetByCodePoints(
                0, Math.min(LONGEST_NAME, name.codePointCount(0, name.length()))));
  }
}
