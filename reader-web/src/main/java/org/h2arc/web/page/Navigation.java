package org.h2arc.web.page;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Spectroscopy;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Refusal;
import org.h2arc.web.route.Route;

/** Which pages a sightline has, and the menus that lead to them. */
public final class Navigation {
  /** How many versions to either side of the current one the menu offers. */
  private static final int NEARBY_VERSIONS = 3;

  private static final List<Section> OF_SIGHTLINE =
      List.of(
          new Section(Route.SIGHTLINE, "Overview"),
          new Section(Route.SPECTRUM, "Spectrum"),
          new Section(Route.SEARCH, "Velocity search"),
          new Section(Route.PROFILE_FIT, "Profile fit"),
          new Section(Route.ROBUSTNESS, "Robustness"));

  private static final List<Section> OF_COMPONENT =
      List.of(
          new Section(Route.LINES, "Lines"),
          new Section(Route.STRUCTURE, "Sub-components"),
          new Section(Route.POSTERIORS, "Posteriors"),
          new Section(Route.EXCITATION, "Excitation"),
          new Section(Route.SPECIES, "Other species"),
          new Section(Route.FRACTION, "Molecular fraction"),
          new Section(Route.CLOUDY, "Cloudy"),
          new Section(Route.KINEMATICS, "Kinematics"));

  private static final List<Section> OF_SUM = List.of(new Section(Route.SUM, "Summed columns"));
  private static final List<Section> OF_RECORD =
      List.of(
          new Section(Route.ARTIFACTS, "Tables and figures"),
          new Section(Route.PROVENANCE, "Provenance"));

  /** An entry of a menu. */
  public record Choice(Text label, Link link, boolean current) {}

  /** A part of the side menu. */
  public record Group(String heading, List<Choice> choices) {}

  private record Section(Route route, String label) {}

  private Navigation() {}

  public static List<Group> groups(Visit visit) {
    List<Group> groups = new ArrayList<>();
    if (visit.names("sightline")) {
      groups.add(new Group(visit.summary().name(), choices(visit, visit.link(), OF_SIGHTLINE)));
      for (Component component : visit.sightline().components()) {
        Link base = visit.link().with("component", component.name());
        groups.add(new Group(component.name(), choices(visit, base, OF_COMPONENT)));
      }
      for (String sum : SumPage.sums(visit.summary())) {
        groups.add(new Group(sum, choices(visit, visit.link().with("sum", sum), OF_SUM)));
      }
      groups.add(new Group("Record", choices(visit, visit.link(), OF_RECORD)));
    }
    return groups;
  }

  /** Each leads to the same page of its version, or to the nearest that it has. */
  public static List<Choice> versions(Visit visit) {
    int current = visit.version().info().number();
    List<Choice> choices = new ArrayList<>();
    for (VersionInfo other : visit.archive().versions()) {
      int number = other.number();
      if (Math.abs(number - current) <= NEARBY_VERSIONS) {
        Link link = number == current ? visit.link() : inVersion(visit, number);
        choices.add(new Choice(Text.of("v%s", number), link, number == current));
      }
    }
    return choices;
  }

  /** The same page of another version, or else the nearest above it that the version has. */
  public static Link inVersion(Visit visit, int version) {
    Link link = visit.link().with("version", version);
    while (link.route() != Route.VERSION && !exists(visit.at(link))) {
      link = link.to(link.route().parent().orElseThrow());
    }
    return link;
  }

  private static boolean exists(Visit visit) {
    try {
      Page.at(visit);
      return true;
    } catch (Refusal absent) {
      return false;
    }
  }

  static void requireAvailable(Visit visit) {
    if (!isAvailable(visit)) {
      throw Refusal.notFound(
          "That step was not part of this analysis. The sightline's overview leads to those that"
              + " were.");
    }
  }

  static boolean isAvailable(Visit visit) {
    if (!visit.names("sightline")) {
      return true;
    }
    Sightline sightline = visit.sightline();
    Observation observation = sightline.observation();
    Spectroscopy spectroscopy = sightline.spectroscopy();
    return switch (visit.link().route()) {
      case SPECTRUM -> observation != null && !observation.segments().isEmpty();
      case ROBUSTNESS -> !sightline.variations().isEmpty();
      case SEARCH -> sightline.search() != null;
      case PROFILE_FIT -> spectroscopy != null && !spectroscopy.windows().isEmpty();
      default -> !visit.names("component") || isAvailable(visit.link().route(), visit.component());
    };
  }

  private static boolean isAvailable(Route route, Component component) {
    return switch (route) {
      case LINES, LINE -> !component.widths().isEmpty();
      case POSTERIORS, LEVEL, LEVEL_MODEL -> !component.posteriors().isEmpty();
      case STRUCTURE -> !component.structures().isEmpty();
      case SPECIES -> !component.species().isEmpty();
      case FRACTION -> component.hydrogen() != null;
      case CLOUDY -> component.cloudy() != null;
      case KINEMATICS -> component.kinematics() != null;
      default -> true;
    };
  }

  private static List<Choice> choices(Visit visit, Link base, List<Section> sections) {
    List<Choice> choices = new ArrayList<>();
    for (Section section : sections) {
      Link link = base.to(section.route());
      if (isAvailable(visit.at(link))) {
        if (section.route() == Route.SPECTRUM && !visit.names("segment")) {
          link = link.with("segment", SpectrumPage.segments(visit).get(0).name());
        }
        String here = visit.link().path();
        boolean within = section.route() != Route.SIGHTLINE && here.startsWith(link.path() + "/");
        choices.add(new Choice(Text.of(section.label()), link, within || here.equals(link.path())));
      }
    }
    return choices;
  }
}
