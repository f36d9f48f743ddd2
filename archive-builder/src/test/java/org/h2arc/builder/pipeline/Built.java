package org.h2arc.builder.pipeline;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.model.Claim;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Sightline;

/** A recipe of one fitted component, run from memory. */
public record Built(Sightline sightline) {
  /** The lines follow {@code [[component]]} and its name. */
  public static Built component(String lines) {
    return component(lines, Map.of());
  }

  /** A pattern that is no key of the files is looked for on disk. */
  public static Built component(String lines, Map<String, String> files) {
    return recipe("name = 'star'\n[[component]]\nname = 'cloud'\n" + lines, files);
  }

  public static Built recipe(String text, Map<String, String> files) {
    return new Built(Pipeline.run(read(text, files), stage -> {}));
  }

  public static Recipe read(String text, Map<String, String> files) {
    InputSource source =
        pattern ->
            files.containsKey(pattern)
                ? List.of(new InputSource.Match(pattern, blob(files.get(pattern))))
                : InputSource.folder(Path.of("")).find(pattern);
    return RecipeReader.read(file("star.toml", text), source);
  }

  public static InputFile file(String name, String text) {
    return new InputFile(name, name, name, blob(text));
  }

  /** A segment as the text of a spectrum file. */
  public static String text(Segment segment) {
    double[] wavelengthA = segment.wavelengthA().toDoubles();
    double[] flux = segment.flux().toDoubles();
    double[] error = segment.error().toDoubles();
    return IntStream.range(0, flux.length)
        .mapToObj(i -> wavelengthA[i] + " " + flux[i] + " " + error[i])
        .collect(Collectors.joining("\n", "# vacuum\nwavelength flux error\n", "\n"));
  }

  public Component component() {
    return sightline.components().get(0);
  }

  public Result result(Model model, String quantity) {
    return sightline.summary().result(component().name(), model, quantity).orElseThrow();
  }

  public List<String> quantities() {
    return sightline.summary().results().stream().map(Result::quantity).toList();
  }

  public Claim claim(String id) {
    return sightline.summary().claims().stream()
        .filter(claim -> claim.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** Of the warnings. */
  public List<String> codes() {
    return sightline.summary().warnings().stream().map(Caveat::new).map(Caveat::code).toList();
  }

  public String warnings() {
    return sightline.summary().warnings().stream()
        .map(Notice::text)
        .collect(Collectors.joining("\n"));
  }

  private static Blob blob(String text) {
    return Blob.of(text.getBytes(StandardCharsets.UTF_8));
  }
}
