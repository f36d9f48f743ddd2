package org.h2arc.store.model;

import java.util.List;
import java.util.Optional;

/**
 * What a sightline was built from. Only the settings and the files' keys and hashes enter a digest.
 *
 * @param recipe the recipe as given
 * @param settings the recipe as parsed, defaults included and paths left out
 */
public record Inputs(InputFile recipe, List<Setting> settings, List<InputFile> files) {
  /**
   * A dotted recipe key, such as {@code component.HVC.velocity}, and its value in canonical form.
   */
  public record Setting(String key, String value) {}

  public Inputs {
    settings = List.copyOf(settings);
    files = List.copyOf(files);
  }

  public Optional<String> setting(String key) {
    return settings.stream().filter(s -> s.key().equals(key)).map(Setting::value).findFirst();
  }
}
