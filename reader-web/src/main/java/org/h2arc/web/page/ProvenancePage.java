package org.h2arc.web.page;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.InputReading;
import org.h2arc.store.model.Inputs;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.route.Route;

/** What a sightline was built from, and the archive's versions. */
public final class ProvenancePage extends Page {
  private final Inputs inputs;

  ProvenancePage(Visit visit) {
    super(visit);
    inputs = visit.sightline().inputs();
  }

  /** The recipe, then the files that it names. */
  public static List<InputFile> files(Inputs inputs) {
    return Stream.concat(Stream.of(inputs.recipe()), inputs.files().stream()).toList();
  }

  static PageTable<Inputs.Setting> settings(List<Inputs.Setting> settings) {
    return new PageTable<>("settings", settings)
        .text("key", "Recipe key", Inputs.Setting::key)
        .styled("code")
        .text("value", "Value", Inputs.Setting::value)
        .styled("code");
  }

  @Override
  public Text title() {
    return Text.of("Provenance");
  }

  /** For reading only: the download has the exact bytes, whatever their encoding. */
  public String recipe() {
    byte[] bytes = inputs.recipe().content().bytes();
    boolean utf16 = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe;
    return new String(bytes, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  public String sightlineDigest() {
    return visit.version().digest(visit.summary().name());
  }

  public PageTable<InputFile> files() {
    return new PageTable<>("files", files(inputs))
        .text("name", "File", InputFile::name)
        .linked(file -> visit.to(Route.INPUT_FILE).with("key", file.key()))
        .text("key", "Recipe key", InputFile::key)
        .styled("code")
        .number("bytes", "Bytes", 0, file -> file.content().size())
        .text("sha256", "SHA-256", file -> file.content().sha256())
        .styled("hash long");
  }

  /** Empty for a version that release 1.0.0 built. */
  public PageTable<InputReading> readings() {
    Map<String, String> names =
        inputs.files().stream().collect(Collectors.toMap(InputFile::key, InputFile::name));
    return new PageTable<>("readings", visit.sightline().readings())
        .text("name", "File", reading -> names.getOrDefault(reading.inputKey(), ""))
        .text("key", "Recipe key", InputReading::inputKey)
        .styled("code")
        .text("aspect", "What", InputReading::aspect)
        .text("detail", "As read", InputReading::detail)
        .styled("remark");
  }

  public PageTable<Inputs.Setting> settings() {
    return settings(inputs.settings());
  }

  public PageTable<Edition> versions() {
    return Edition.table(List.of(visit.archive()));
  }

  @Override
  List<Tabular> tables() {
    return List.of(files(), settings(), versions(), readings());
  }

  @Override
  void describe(Json json) {
    json.put("sightline_digest", sightlineDigest()).put("recipe", recipe());
  }
}
