package org.h2arc.web.page;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Route;
import org.h2arc.web.served.Snapshot;

/** One version of one of the archives served. */
public record Edition(Snapshot archive, VersionInfo version) {
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final int DIGEST_SHOWN = 12;

  public static List<Edition> of(List<Snapshot> archives) {
    return archives.stream()
        .flatMap(archive -> archive.versions().stream().map(info -> new Edition(archive, info)))
        .toList();
  }

  /** The version at which an archive opens. */
  public static Edition opening(Snapshot archive) {
    return new Edition(archive, archive.defaultVersion().info());
  }

  static PageTable<Edition> table(List<Snapshot> archives) {
    return new PageTable<>("versions", of(archives))
        .data("archive", row -> row.archive.name())
        .text("version", "Version", row -> row.version.number())
        .shown(row -> Text.literal(row.reference()))
        .linked(Edition::link)
        .text("created", "Built (UTC)", row -> row.version.created().toString())
        .shown(row -> Text.literal(MINUTE.format(row.version.created())))
        .text("note", "Note", row -> row.version.note())
        .styled("prose")
        .number("sightlines", "Sightlines", 0, row -> row.version.sightlines().size())
        .data("failures", row -> row.version.failures().size())
        .text("program", "h2arc", row -> row.version.programVersion())
        .text("digest", "Digest", row -> row.version.digest())
        .shown(row -> Text.literal(row.version.digest().substring(0, DIGEST_SHOWN)))
        .styled("hash")
        .text("previous", "Changes", row -> row.previous() == 0 ? null : row.previous())
        .shown(row -> row.previous() == 0 ? Text.EMPTY : Text.of("from v%s", row.previous()))
        .linked(row -> row.previous() == 0 ? null : row.changes());
  }

  /** As the diff's address takes it: name@N. */
  public String reference() {
    return archive.name() + "@" + version.number();
  }

  public Link link() {
    return Link.of(Route.VERSION).with("archive", archive.name()).with("version", version.number());
  }

  public Link changesTo(Edition later) {
    return diff(reference(), later.reference());
  }

  /** From the version before, which must exist. */
  public Link changes() {
    return diff(archive.name() + "@" + previous(), reference());
  }

  private static Link diff(String oldReference, String newReference) {
    return Link.of(Route.DIFF).asking("old", oldReference).asking("new", newReference);
  }

  private int previous() {
    return version.number() - 1;
  }
}
