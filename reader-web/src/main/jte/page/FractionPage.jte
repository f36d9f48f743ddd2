@import org.h2arc.artifacts.Kind
@import org.h2arc.artifacts.table.ResultFormat
@import org.h2arc.store.model.Hydrogen
@import org.h2arc.store.model.Notice
@import org.h2arc.web.page.FractionPage
@import org.h2arc.web.plot.Plot
@import org.h2arc.web.route.Route
@param FractionPage page
@template.part.layout(page = page, content = @`
  !{Hydrogen hydrogen = page.hydrogen(); Plot emission = page.emission();}
  <p><i>f</i>(H<sub>2</sub>) = 2<i>N</i>(H<sub>2</sub>) / (2<i>N</i>(H<sub>2</sub>) + <i>N</i>(H I)).
    @if(!Double.isNaN(hydrogen.logNH2()))
      It takes <a href="${page.visit().to(Route.EXCITATION).href()}">log <i>N</i>(H<sub>2</sub>): @template.part.text(text = page.total())</a>
      (@template.part.text(text = ResultFormat.label(hydrogen.h2Model()))).
    @endif
  </p>
  @template.part.notices(notices = page.notices(Notice.Kind.WARNING))
  @template.part.results(page = page, table = page.results())
  @template.part.figure(visit = page.visit(), figure = page.figure(Kind.FRACTION))
  <h2>Atomic hydrogen</h2>
  @template.part.table(page = page, table = page.estimates())
  @if(emission != null)
    <figure class="narrow">
      @template.part.plot(plot = emission, size = "short")
      <figcaption>The 21 cm profile${hydrogen.emission().survey().isEmpty() ? "" : " (" + hydrogen.emission().survey() + ")"}, scaled to the range that was integrated.</figcaption>
    </figure>
  @endif
  @template.part.inputs(page = page)
`)
