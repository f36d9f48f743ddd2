package org.h2arc.store.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one recipe produced.
 *
 * @param components the analysed ones, in the recipe's order
 * @param revisions empty in format 1
 * @param readings what was taken from each input file; empty in format 1
 * @param variations the table of robustness, where the recipe asks for it
 */
public record Sightline(
    Summary summary,
    Inputs inputs,
    LineList lines,
    @Nullable Observation observation,
    @Nullable Spectroscopy spectroscopy,
    @Nullable VelocitySearch search,
    List<Component> components,
    List<MethodRevision> revisions,
    List<InputReading> readings,
    List<Variation> variations) {
  public Sightline {
    components = List.copyOf(components);
    revisions = List.copyOf(revisions);
    readings = List.copyOf(readings);
    variations = List.copyOf(variations);
  }

  /** A sightline of format 1. */
  public Sightline(
      Summary summary,
      Inputs inputs,
      LineList lines,
      @Nullable Observation observation,
      @Nullable Spectroscopy spectroscopy,
      @Nullable VelocitySearch search,
      List<Component> components) {
    this(
        summary,
        inputs,
        lines,
        observation,
        spectroscopy,
        search,
        components,
        List.of(),
        List.of(),
        List.of());
  }

  public String name() {
    return summary.name();
  }

  public Optional<Component> component(String name) {
    return components.stream().filter(component -> component.name().equals(name)).findFirst();
  }

  public Sightline withSummary(Summary summary) {
    return new Sightline(
        summary,
        inputs,
        lines,
        observation,
        spectroscopy,
        search,
        components,
        revisions,
        readings,
        variations);
  }

  public Sightline withInputs(Inputs inputs) {
    return new Sightline(
        summary,
        inputs,
        lines,
        observation,
        spectroscopy,
        search,
        components,
        revisions,
        readings,
        variations);
  }

  public Sightline withComponents(List<Component> components) {
    return new Sightline(
        summary,
        inputs,
        lines,
        observation,
        spectroscopy,
        search,
        components,
        revisions,
        readings,
        variations);
  }

  public Sightline withRevisions(List<MethodRevision> revisions) {
    return new Sightline(
        summary,
        inputs,
        lines,
        observation,
        spectroscopy,
        search,
        components,
        revisions,
        readings,
        variations);
  }

  public Sightline withReadings(List<InputReading> readings) {
    return new Sightline(
        summary,
        inputs,
        lines,
        observation,
        spectroscopy,
        search,
        components,
        revisions,
        readings,
        variations);
  }

  public Sightline withVariations(List<Variation> variations) {
    return new Sightline(
        summary,
        inputs,
        lines,
        observation,
        spectroscopy,
        search,
        components,
        revisions,
        readings,
        variations);
  }
}
