@import java.util.List
@import org.h2arc.web.page.SightlinePage
@import org.h2arc.web.page.VersionPage
@import org.h2arc.web.page.Words
@param VersionPage page
@template.part.layout(page = page, content = @`
  @template.part.edition(visit = page.visit())
  @if(page.failures().size() > 0)
    <p class="banner" role="note"><strong>Incomplete.</strong>
      <a href="#failures">${Words.count(page.failures().size(), "recipe")}</a> failed, so this version lacks those sightlines.</p>
  @endif
  !{List<SightlinePage> overviews = page.overviews();}
  @if(overviews.isEmpty())
    <p>A row for each component analysed. Fitted values assume that <i>b</i> increases with <i>J</i>; each sightline's
      page has the other models. A dagger marks a multimodal posterior. <a href="${page.csvLink("results").href()}">All results as CSV</a>.</p>
    @template.part.table(page = page, table = page.sightlines(), searchable = true)
  @endif
  @for(SightlinePage overview : overviews)
    @template.part.summary(page = overview, named = true)
  @endfor
  @for(SightlinePage overview : overviews)
    <h2><a href="${overview.visit().link().href()}">${overview.summary().name()}</a> @if(overview.summary().simulated())<span class="badge simulated">simulated</span>@endif <small>Each value leads to what it came from.</small></h2>
    @template.part.findings(page = overview, anchored = false)
  @endfor
  @if(page.failures().size() > 0)
    <h2 id="failures">Recipes that failed</h2>
    @template.part.table(page = page, table = page.failures())
  @endif
`)
