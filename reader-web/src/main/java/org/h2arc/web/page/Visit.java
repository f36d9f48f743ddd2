package org.h2arc.web.page;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.h2arc.artifacts.Artifacts;
import org.h2arc.store.Version;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Summary;
import org.h2arc.store.text.Numbers;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Refusal;
import org.h2arc.web.route.Route;
import org.h2arc.web.served.Snapshot;

/**
 * An address, and the things in the archives that it names. An unknown name is a {@link Refusal}.
 *
 * @param archives all that are served, as they stood when the request came
 * @param served false in a published copy, where no server stands behind the pages
 */
public record Visit(Link link, List<Snapshot> archives, boolean served) {
  /** Whether the address names an archive, a version, a sightline or a component. */
  public boolean names(String placeholder) {
    return link.route().pattern().contains("{" + placeholder + "}");
  }

  public Visit at(Link other) {
    return new Visit(other, archives, served);
  }

  public Link to(Route route) {
    return link.to(route);
  }

  /** Those that have not been refused. */
  public List<Snapshot> readableArchives() {
    return archives.stream().filter(archive -> archive.refusal().isEmpty()).toList();
  }

  public Snapshot archive() {
    return Refusal.pick("archive", link.name("archive"), archives, Snapshot::name);
  }

  public Version version() {
    return archive().version(link.name("version"));
  }

  public Sightline sightline() {
    return archive().sightline(version(), sightlineName());
  }

  /** Far cheaper than the whole sightline. */
  public Summary summary() {
    return archive().summary(version(), sightlineName());
  }

  public Component component() {
    return pick("component", sightline().components(), Component::name);
  }

  public Artifacts artifacts() {
    return archive().artifacts(version(), sightlineName());
  }

  public InputFile inputFile() {
    return pick("key", ProvenancePage.files(sightline().inputs()), InputFile::key);
  }

  /** The candidate that a placeholder of the path names. */
  public <T> T pick(String placeholder, List<T> candidates, Function<T, String> nameOf) {
    return Refusal.pick(placeholder, link.name(placeholder), candidates, nameOf);
  }

  Optional<String> parameter(String name) {
    return Optional.ofNullable(link.query().get(name));
  }

  Optional<Double> number(String name, Interval allowed) {
    return parameter(name).map(text -> parse(name, text, allowed));
  }

  private String sightlineName() {
    return pick("sightline", version().info().sightlines(), name -> name);
  }

  private static double parse(String name, String text, Interval allowed) {
    boolean decimal = text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    if (decimal && allowed.contains(Double.parseDouble(text))) {
      return Double.parseDouble(text);
    }
    throw Refusal.badRequest(
        "The parameter %s must be a number from %s to %s, not \"%s\"."
            .formatted(
                name, Numbers.shortest(allowed.min()), Numbers.shortest(allowed.max()), text));
  }
}
