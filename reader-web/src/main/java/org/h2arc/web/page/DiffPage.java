package org.h2arc.web.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.Version;
import org.h2arc.store.diff.Change;
import org.h2arc.store.diff.DiffJson;
import org.h2arc.store.diff.DiffView;
import org.h2arc.store.diff.Differ;
import org.h2arc.store.diff.VersionDiff;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Labelled;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.page.Navigation.Choice;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Notation;
import org.h2arc.web.route.Refusal;
import org.h2arc.web.route.Route;
import org.h2arc.web.served.Snapshot;
import org.jspecify.annotations.Nullable;

/** What changed between two versions, of one archive or of two, with their posteriors overlaid. */
public final class DiffPage extends Page {
  private static final List<Model> OVERLAID =
      List.of(Model.INDEPENDENT, Model.SAME, Model.INCREASING, Model.AVERAGED);

  /** The rows of a table that show at once. */
  private static final int ROWS_SHOWN = 12;

  /** The most rows of a table on the page, folded ones included; the CSV has them all. */
  private static final int MOST_ROWS = 300;

  private static final Interval ANY_TOLERANCE_SIGMA = new Interval(0, 1000);

  private static final int SIGHTLINES_OFFERED = 50;

  private static final Pattern LINE = Pattern.compile("[LW]\\d+-\\d+ [PQR]\\(\\d+\\)");

  private final Edition before;
  private final Edition after;
  private final Model model;
  private final DiffView view;
  private final VersionDiff diff;
  private final Optional<Overlays> overlays;

  DiffPage(Visit visit) {
    super(visit);
    before = edition("old");
    after = edition("new");
    String label = visit.parameter("model").orElse(Model.INCREASING.label());
    model =
        Labelled.find(Model.class, label)
            .filter(OVERLAID::contains)
            .orElseThrow(
                () ->
                    Refusal.badRequest(
                        "The parameter model must be independent, same, increasing or averaged."));
    double tolerance =
        visit.number("tolerance", ANY_TOLERANCE_SIGMA).orElse(Differ.DEFAULT_TOLERANCE_SIGMA);
    Optional<String> only =
        visit
            .parameter("sightline")
            .map(name -> Refusal.pick("sightline", name, sightlines(), s -> s));
    VersionDiff whole = after.archive().diff(version(before), version(after), 0);
    view = DiffView.of(whole, tolerance, only);
    diff = view.diff();
    overlays = overlays(only);
  }

  @Override
  public Text title() {
    return Text.of("Changes from %s to %s", before.reference(), after.reference());
  }

  public Edition before() {
    return before;
  }

  public Edition after() {
    return after;
  }

  /** What else may be compared. */
  public List<Edition> editions() {
    return Edition.of(visit.readableArchives());
  }

  public VersionDiff diff() {
    return diff;
  }

  public DiffView view() {
    return view;
  }

  /** The last two versions of the first archive that has two, or else the first two archives. */
  public static List<Edition> defaultPair(List<Edition> editions) {
    return editions.stream()
        .map(Edition::archive)
        .filter(archive -> archive.versions().size() > 1)
        .findFirst()
        .map(archive -> Edition.of(List.of(archive)))
        .map(own -> own.subList(own.size() - 2, own.size()))
        .orElse(editions.subList(0, 2));
  }

  public int rowsShown(DiffView.Topic topic) {
    return Math.min(topic.changes().size(), topic.essential() ? MOST_ROWS : ROWS_SHOWN);
  }

  /** Conclusions and warnings are never cut off, nor are the lines and widths of one sightline. */
  public int rowsOnPage(DiffView.Topic topic) {
    List<Change> changes = topic.changes();
    boolean ofOneSightlinesLines =
        changes.get(0).stage() == Stage.WIDTH
            && changes.stream().map(Change::sightline).distinct().count() == 1;
    return topic.essential() || ofOneSightlinesLines
        ? changes.size()
        : Math.min(changes.size(), MOST_ROWS);
  }

  /** In a survey, links to those that changed most. */
  public List<Choice> changedSightlines() {
    return view.changedSightlines().stream()
        .filter(name -> namesSightlines())
        .limit(SIGHTLINES_OFFERED)
        .map(name -> new Choice(Text.literal(name), wholeDiff().asking("sightline", name), false))
        .toList();
  }

  /** The sightline that the tables are limited to, or nothing. */
  public String onlySightline() {
    return visit.parameter("sightline").orElse("");
  }

  @Override
  public List<String> simulated() {
    Stream<String> overlaid = overlays.stream().flatMap(both -> both.simulated().stream());
    return Stream.concat(diff.simulated().stream(), overlaid).distinct().toList();
  }

  public PageTable<Change> table(List<Change> rows) {
    return new PageTable<>("changes", rows)
        .data("section", Change::section)
        .data("stage", Change::stage)
        .text("sightline", "Sightline", Change::sightline)
        .shown(change -> Text.literal(namesSightlines() ? change.sightline() : ""))
        .linked(
            change ->
                change.sightline().isEmpty()
                    ? null
                    : wholeDiff().asking("sightline", change.sightline()))
        .text("component", "Component", Change::component)
        .text("model", "Model", Change::model)
        .text("subject", "What", Change::subject)
        .shown(change -> ResultFormat.symbol(change.subject()))
        .linked(this::linePage)
        .styled("wraps")
        .text("before", "Old", Change::before)
        .shown(change -> orDash(change.before()))
        .styled("wraps")
        .text("after", "New", Change::after)
        .shown(change -> orDash(change.after()))
        .styled("wraps")
        .number("shift_sigma", "Shift [*σ*]", 2, Change::shiftSigma)
        .number("distance", "Distance", 2, Change::distance)
        .data("simulated", change -> diff.simulated().contains(change.sightline()))
        .text("caveats", "Caveats", Change::caveats)
        .styled("wraps");
  }

  public List<Choice> modelChoices() {
    List<Choice> choices = new ArrayList<>();
    for (Model other : OVERLAID) {
      Link link = visit.link().asking("model", other.label());
      choices.add(new Choice(ResultFormat.label(other), link, other == model));
    }
    return choices;
  }

  /** Of the sightline asked for, or else of the one whose posteriors moved most. */
  public Optional<Overlays> overlays() {
    return overlays;
  }

  /** The model changes only the plots. */
  @Override
  public Link twinLink(Notation notation) {
    return visit
        .parameter("sightline")
        .map(name -> wholeDiff().asking("sightline", name))
        .orElse(wholeDiff())
        .as(notation);
  }

  @Override
  List<Tabular> tables() {
    return List.of(table(diff.changes()));
  }

  /** The same as the command line's. */
  @Override
  public String json() {
    return DiffJson.write(diff);
  }

  private boolean namesSightlines() {
    return view.isOfSurvey() && onlySightline().isEmpty();
  }

  /** Of the line that a change names, in the new version unless the line is gone from it. */
  private @Nullable Link linePage(Change change) {
    Matcher line = LINE.matcher(change.subject());
    if (change.stage() != Stage.WIDTH || change.component().isEmpty() || !line.find()) {
      return null;
    }
    Edition edition = change.after().isEmpty() ? before : after;
    List<String> names = edition.version().sightlines();
    return edition
        .link()
        .to(Route.LINE)
        .with("sightline", names.size() == 1 ? names.get(0) : change.sightline())
        .with("component", change.component())
        .with("line", line.group());
  }

  private static Text orDash(String value) {
    return Text.literal(value.isEmpty() ? "—" : value);
  }

  /** Of all sightlines. */
  public Link wholeDiff() {
    Link link =
        visit.to(Route.DIFF).asking("old", before.reference()).asking("new", after.reference());
    return visit.parameter("tolerance").map(sigma -> link.asking("tolerance", sigma)).orElse(link);
  }

  private Optional<Overlays> overlays(Optional<String> only) {
    List<String> old = before.version().sightlines();
    List<String> now = after.version().sightlines();
    // Like the diff, take two lone sightlines as one star, whatever each is called.
    if (old.size() == 1 && now.size() == 1) {
      return Optional.of(overlays(old.get(0), now.get(0)));
    }
    return only.map(Stream::of)
        .orElseGet(() -> (view.all().isEmpty() ? now : view.changedSightlines()).stream())
        .filter(name -> old.contains(name) && now.contains(name))
        .findFirst()
        .map(name -> overlays(name, name));
  }

  private Overlays overlays(String oldName, String newName) {
    return new Overlays(sightline(before, oldName), sightline(after, newName), model);
  }

  private List<String> sightlines() {
    return Stream.of(before, after)
        .flatMap(e -> e.version().sightlines().stream())
        .distinct()
        .toList();
  }

  private Edition edition(String parameter) {
    String reference = visit.parameter(parameter).orElse("");
    int at = reference.lastIndexOf('@');
    if (at < 0) {
      throw Refusal.badRequest(
          "The parameter %s must name a version, such as %s@1."
              .formatted(parameter, visit.archives().get(0).name()));
    }
    Snapshot archive =
        Refusal.pick("archive", reference.substring(0, at), visit.archives(), Snapshot::name);
    return new Edition(archive, archive.version(reference.substring(at + 1)).info());
  }

  private static Version version(Edition edition) {
    return edition.archive().version(Integer.toString(edition.version().number()));
  }

  private static Sightline sightline(Edition edition, String name) {
    return edition.archive().sightline(version(edition), name);
  }
}
