@import org.h2arc.store.model.Caveat
@import org.h2arc.store.model.Caveats
@import org.h2arc.artifacts.table.ResultsTable
@import org.h2arc.artifacts.table.Table
@import org.h2arc.store.model.Summary
@import org.h2arc.web.page.SightlinePage
@import org.h2arc.web.page.Words
@param SightlinePage page
<%-- Only a sightline's own page has the anchors, which must be unique. --%>
@param boolean anchored
!{Summary summary = page.summary();}
<div class="beside">
  <div>
    @for(Table table : ResultsTable.tables(summary))
      @template.part.results(page = page, table = table, titled = true)
    @endfor
  </div>
  @if(!summary.warnings().isEmpty())
    <div id="${anchored ? "warnings" : null}">
      <h3>Warnings</h3>
      @template.part.notices(notices = Caveats.of(summary).warnings().stream().map(Caveat::notice).toList(), anchored = anchored)
    </div>
  @endif
</div>
@if(!summary.claims().isEmpty())
  <h3 id="${anchored ? "claims" : null}">Published claims, recomputed</h3>
  @template.part.table(page = page, table = page.testedClaims())
  @if(page.untestedClaims().size() > 0)
    <details>
      <summary>${Words.count(page.untestedClaims().size(), "claim")} not tested, and why</summary>
      @template.part.table(page = page, table = page.untestedClaims())
    </details>
  @endif
@endif
