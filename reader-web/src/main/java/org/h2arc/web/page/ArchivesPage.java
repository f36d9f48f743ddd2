package org.h2arc.web.page;

import java.util.List;
import org.h2arc.artifacts.text.Text;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.served.Snapshot;

/** Every archive served, with its versions or the reason that it is refused. */
public final class ArchivesPage extends Page {
  ArchivesPage(Visit visit) {
    super(visit);
  }

  @Override
  public Text title() {
    return Text.of("Archives and versions");
  }

  public PageTable<Edition> versions() {
    return Edition.table(visit.readableArchives());
  }

  public PageTable<Snapshot> refused() {
    return new PageTable<>(
            "refused",
            visit.archives().stream().filter(archive -> archive.refusal().isPresent()).toList())
        .text("archive", "Archive", Snapshot::name)
        .text("reason", "Why", archive -> archive.refusal().orElseThrow())
        .styled("prose");
  }

  /** Where the first archive opens. */
  public Edition first() {
    return Edition.opening(visit.readableArchives().get(0));
  }

  /** Where the other archives open. */
  public List<Edition> others() {
    return visit.readableArchives().stream().skip(1).map(Edition::opening).toList();
  }

  @Override
  List<Tabular> tables() {
    return List.of(versions(), refused());
  }
}
