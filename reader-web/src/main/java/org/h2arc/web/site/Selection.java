package org.h2arc.web.site;

import java.util.Optional;
import java.util.Set;
import org.h2arc.artifacts.Format;
import org.h2arc.store.model.LineWidth;
import org.h2arc.web.page.SpectrumPage;
import org.h2arc.web.page.Visit;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Notation;
import org.h2arc.web.route.Route;

/**
 * Which of the reader's addresses a published copy holds. Whatever is not named here is kept, so a
 * new page is published as soon as another links to it. docs/publish.md lists what is left out.
 *
 * @param frontVersion the only one whose FITS files, which are large, are kept
 * @param brief whether to keep only each sightline's summary pages, for a large survey
 */
record Selection(int frontVersion, boolean brief) {
  /** Elsewhere a JSON twin only repeats the CSV files, or holds grids that the FITS files have. */
  private static final Set<Route> WITH_JSON = Set.of(Route.VERSION, Route.SIGHTLINE);

  /** Their tables are in the data files, or hold addresses that only a server answers. */
  private static final Set<Route> WITHOUT_CSV = Set.of(Route.LINE, Route.ARTIFACTS);

  private static final Set<Route> DETAILS =
      Set.of(Route.SPECTRUM, Route.LINE, Route.LEVEL, Route.LEVEL_MODEL);

  /** The address that stands for the visit's in the copy, if any does. */
  Optional<Link> standIn(Visit visit) {
    Link link = visit.link();
    if (!keeps(link) || isRejectedLine(visit)) {
      return Optional.empty();
    }
    boolean zoomed =
        link.route() == Route.SPECTRUM
            && link.notation() == Notation.HTML
            && !link.query().isEmpty();
    return Optional.of(zoomed ? SpectrumPage.nearestStretch(visit) : link);
  }

  private boolean keeps(Link link) {
    Route route = link.route();
    if (brief && DETAILS.contains(route)) {
      return false;
    } else if (route == Route.ARTIFACT_FILE) {
      boolean front = link.name("version").equals(Integer.toString(frontVersion));
      return keeps(Format.ofExtension(link.name("extension")).orElseThrow(), front);
    }
    return switch (link.notation()) {
      case HTML -> route != Route.DIFF || !link.query().containsKey("model");
      case JSON -> WITH_JSON.contains(route);
      case CSV -> !WITHOUT_CSV.contains(route) && !holdsPixels(link);
    };
  }

  private boolean keeps(Format format, boolean front) {
    return switch (format) {
      case PNG -> false;
      case FITS -> front && !brief;
      case PDF, ECSV -> !brief;
      default -> true;
    };
  }

  private static boolean holdsPixels(Link twin) {
    return twin.route() == Route.SPECTRUM
        && twin.query().getOrDefault("table", "pixels").equals("pixels");
  }

  /** The table of lines gives its reason, and the spectrum's pages its pixels. */
  private static boolean isRejectedLine(Visit visit) {
    return visit.link().route() == Route.LINE
        && !visit.pick("line", visit.component().widths(), LineWidth::line).used();
  }
}
