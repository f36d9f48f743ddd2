@import java.util.List
@import org.h2arc.web.page.ArchivesPage
@import org.h2arc.web.page.DiffPage
@import org.h2arc.web.page.Edition
@import org.h2arc.web.route.Link
@import org.h2arc.web.route.Route
@param ArchivesPage page
@template.part.layout(page = page, content = @`
  !{List<Edition> editions = Edition.of(page.visit().readableArchives());}
  <p>A version never changes, and every address under it stays valid. Two versions with the same digest hold the same content.</p>
  @template.part.table(page = page, table = page.versions())
  @if(page.refused().size() > 0)
    <h2>Refused</h2>
    @template.part.table(page = page, table = page.refused(), download = false)
  @endif
  @if(editions.size() > 1 && page.visit().served())
    <h2>Compare two versions</h2>
    @template.part.compare(editions = editions, before = DiffPage.defaultPair(editions).get(0).reference(), after = DiffPage.defaultPair(editions).get(1).reference())
    @for(Edition other : page.others())
      <p><a href="${page.first().changesTo(other).href()}">Changes from ${page.first().reference()} to ${other.reference()}</a></p>
    @endfor
  @endif
  @if(!page.visit().served())
    <p>This is a published copy, which needs no server. To zoom freely, draw other credible levels or compare any two
      versions, download the archive and open it with <code>h2arc serve</code>.</p>
  @endif
  @if(!editions.isEmpty())
    <h2>Download</h2>
    <ul>
      @for(var archive : page.visit().readableArchives())
        <li><a href="${Link.of(Route.ARCHIVE_FILE).with("archive", archive.name()).href()}">${archive.name()}.mv.db</a>, with all its versions</li>
      @endfor
    </ul>
  @endif
`)
