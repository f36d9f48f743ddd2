@import java.util.Optional
@import org.h2arc.artifacts.Kind
@import org.h2arc.web.page.SightlinePage
@param SightlinePage page
@template.part.layout(page = page, content = @`
  <p class="byline">@template.part.text(text = page.byline())</p>
  @template.part.edition(visit = page.visit())
  @template.part.summary(page = page)
  <h2>Results <small>Each value leads to what it came from.</small></h2>
  @template.part.findings(page = page, anchored = true)
  <h2>Components</h2>
  @template.part.table(page = page, table = page.clouds())
  @for(var figure : page.visit().artifacts().all().stream().filter(each -> each.kind() == Kind.SPECTRA).toList())
    @template.part.figure(visit = page.visit(), figure = Optional.of(figure))
  @endfor
`)
