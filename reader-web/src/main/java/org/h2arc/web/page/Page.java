package org.h2arc.web.page;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.h2arc.artifacts.Artifact;
import org.h2arc.artifacts.Kind;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Notation;
import org.h2arc.web.route.Refusal;

/**
 * One view, in every {@link Notation}. The template of the class's name writes its HTML. Plots are
 * made only when that template asks for them.
 */
public abstract class Page {
  final Visit visit;

  Page(Visit visit) {
    this.visit = visit;
  }

  /** The view that an address names. */
  public static Page at(Visit visit) {
    Navigation.requireAvailable(visit);
    return switch (visit.link().route()) {
      case ARCHIVES -> new ArchivesPage(visit);
      case DIFF -> new DiffPage(visit);
      case VERSION -> VersionPage.orItsOnlySightline(visit);
      case SIGHTLINE -> new SightlinePage(visit);
      case SPECTRUM -> new SpectrumPage(visit);
      case STRUCTURE -> new StructurePage(visit);
      case SPECIES -> new SpeciesPage(visit);
      case SEARCH -> new SearchPage(visit);
      case PROFILE_FIT -> new ProfileFitPage(visit);
      case ARTIFACTS -> new ArtifactsPage(visit);
      case ROBUSTNESS -> new RobustnessPage(visit);
      case PROVENANCE -> new ProvenancePage(visit);
      case SUM -> new SumPage(visit);
      case LINES -> new LinesPage(visit);
      case LINE -> new LinePage(visit);
      case POSTERIORS -> new PosteriorsPage(visit);
      case LEVEL, LEVEL_MODEL -> new LevelPage(visit);
      case EXCITATION -> new ExcitationPage(visit);
      case FRACTION -> new FractionPage(visit);
      case CLOUDY -> new CloudyPage(visit);
      case KINEMATICS -> new KinematicsPage(visit);
      case HOME, STATIC_FILE, ARCHIVE, ARCHIVE_FILE, ARTIFACT_FILE, INPUT_FILE ->
          throw new IllegalArgumentException(visit.link().route() + " is not a view");
    };
  }

  public abstract Text title();

  /** The first is the view's CSV, unless the address asks for another. */
  abstract List<Tabular> tables();

  /** The results on the page or behind it, whose caveats it must show. */
  List<Result> shown() {
    return List.of();
  }

  /** Adds to the JSON whatever is not a table. */
  void describe(Json json) {}

  /** The HTTP status, which is 400 where the page shows a form with a mistake in it. */
  public int status() {
    return 200;
  }

  public final String template() {
    return "page/" + getClass().getSimpleName() + ".jte";
  }

  public final Visit visit() {
    return visit;
  }

  /** The sightlines on this page that rest on simulated data. */
  public List<String> simulated() {
    return visit.names("sightline") && visit.summary().simulated()
        ? List.of(visit.summary().name())
        : List.of();
  }

  public String json() {
    Json json = new Json();
    if (visit.names("version")) {
      VersionInfo version = visit.version().info();
      json.put("archive", visit.archive().name());
      json.put("version", version.number()).put("digest", version.digest());
    }
    for (String placeholder : List.of("sightline", "component")) {
      if (visit.names(placeholder)) {
        json.put(placeholder, visit.link().name(placeholder));
      }
    }
    json.put("simulated", !simulated().isEmpty());
    if (!shown().isEmpty()) {
      json.put("caveats", new Json.Verbatim(noticeTable(notices()).json()));
    }
    describe(json);
    tables().forEach(table -> json.put(table.id(), new Json.Verbatim(table.json())));
    return json.text();
  }

  /** A CSV file travels without its page, so each row says whether it is simulated. */
  public final Tabular csvTable() {
    List<Tabular> tables = tables();
    Tabular table =
        Refusal.pick(
            "table", visit.parameter("table").orElse(tables.get(0).id()), tables, Tabular::id);
    boolean simulated = !simulated().isEmpty();
    return visit.names("sightline") && table instanceof PageTable<?> own
        ? own.data("simulated", item -> simulated)
        : table;
  }

  public Link csvLink(String tableId) {
    return twinLink(Notation.CSV).asking("table", tableId);
  }

  public Link twinLink(Notation notation) {
    return visit.link().as(notation);
  }

  /** The paper's figure of this kind for the page's component, or for the whole sightline. */
  public final Optional<Artifact> figure(Kind kind) {
    return visit.artifacts().find(kind, visit.names("component") ? visit.component().name() : "");
  }

  /**
   * The caveats of the page's results, and what these stages said of its component and of the
   * sightline; the gravest first.
   */
  public final List<Notice> notices(Stage... stages) {
    Stream<Caveat> ofStages =
        visit.summary().notices().stream()
            .filter(notice -> List.of(stages).contains(notice.stage()))
            .filter(
                notice ->
                    !visit.names("component") || Results.concerns(notice, visit.component().name()))
            .map(Caveat::new);
    return Stream.concat(Caveats.of(visit.summary()).beside(shown()).stream(), ofStages)
        .distinct()
        .sorted(Caveat.GRAVEST_FIRST)
        .map(Caveat::notice)
        .toList();
  }

  /** Everything that bears on the pixels, whichever stage said it. */
  public final List<Notice> noticesOfPixels() {
    return notices(EnumSet.range(Stage.INPUT, Stage.PROFILE).toArray(Stage[]::new));
  }

  static PageTable<Notice> noticeTable(List<Notice> notices) {
    return new PageTable<>("notices", notices)
        .data("kind", Notice::kind)
        .data("stage", Notice::stage)
        .data("component", Notice::component)
        .data("text", Notice::text)
        .data("code", notice -> new Caveat(notice).code())
        .data("severity", notice -> new Caveat(notice).severity());
  }
}
