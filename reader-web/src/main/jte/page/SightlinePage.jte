@import java.util.Optional
@import org.h2arc.artifacts.Artifact
@import org.h2arc.artifacts.Kind
@import org.h2arc.artifacts.table.ResultFormat
@import org.h2arc.artifacts.table.ResultsTable
@import org.h2arc.artifacts.table.Table
@import org.h2arc.store.model.Component
@import org.h2arc.store.model.Result
@import org.h2arc.store.model.Summary
@import org.h2arc.web.page.Results
@import org.h2arc.web.page.SightlinePage
@import org.h2arc.web.page.Visit
@import org.h2arc.web.page.Words
@param SightlinePage page
@template.part.layout(page = page, content = @`
  !{Visit visit = page.visit(); Summary summary = page.summary(); String note = visit.version().info().note();}
  <p class="byline">@template.part.text(text = page.byline())</p>
  @if(!note.isEmpty())
    <p class="byline">Version ${visit.version().info().number()}: ${note}</p>
  @endif
  <section class="abstract" aria-label="Summary">
    @for(Component component : visit.sightline().components())
      <p><strong>${component.name()}.</strong> @template.part.text(text = page.finding(component))</p>
      <dl class="headlines">
        @for(Result result : page.headlines(component))
          <div>
            <dt>@template.part.text(text = ResultFormat.label(result.quantity()))</dt>
            <dd>@template.part.linked(text = ResultFormat.value(result), link = Results.source(visit, result))</dd>
            <dd class="model">@template.part.text(text = ResultFormat.label(result.model()))</dd>
          </div>
        @endfor
      </dl>
    @endfor
    <p>
      @if(!summary.claims().isEmpty())
        Of <a href="#claims">${Words.count(summary.claims().size(), "published claim")}</a>, ${page.tally()}.
      @endif
      @if(!summary.warnings().isEmpty())
        Read the <a href="#warnings">${Words.count(summary.warnings().size(), "warning")}</a> before quoting a number.
      @endif
      Each value leads to what it was derived from, and on to the pixels.
    </p>
  </section>
  <h2>Results</h2>
  @for(Table table : ResultsTable.tables(summary))
    @template.part.results(page = page, table = table, titled = true)
  @endfor
  <div id="warnings">@template.part.notices(notices = summary.warnings(), heading = "Warnings")</div>
  @if(!summary.claims().isEmpty())
    <h2 id="claims">Published claims, recomputed</h2>
    @template.part.table(page = page, table = page.claims(), searchable = summary.claims().size() > 12)
  @endif
  <h2>Components</h2>
  @template.part.table(page = page, table = page.clouds())
  @for(Artifact artifact : visit.artifacts().all())
    @if(artifact.kind() == Kind.SPECTRA)
      @template.part.figure(visit = visit, figure = Optional.of(artifact))
    @endif
  @endfor
`)
