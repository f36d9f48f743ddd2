package org.h2arc.store.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one recipe produced.
 *
 * @param components the analysed ones, in the recipe's order
 */
public record Sightline(
    Summary summary,
    Inputs inputs,
    LineList lines,
    @Nullable Observation observation,
    @Nullable Spectroscopy spectroscopy,
    @Nullable VelocitySearch search,
    List<Component> components) {
  public Sightline {
    components = List.copyOf(components);
  }

  public String name() {
    return summary.name();
  }

  public Optional<Component> component(String name) {
    return components.stream().filter(component -> component.name().equals(name)).findFirst();
  }
}
