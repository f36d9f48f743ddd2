@import org.h2arc.artifacts.table.RobustnessTables
@import org.h2arc.web.page.RobustnessPage
@import org.h2arc.web.plot.Plot
@param RobustnessPage page
@template.part.layout(page = page, content = @`
  !{RobustnessTables tables = page.results();}
  <p>The analysis was run again under each choice that a referee would question. A spread well beyond the statistical
    error means that the choices, and not the noise, limit the result.</p>
  @for(Plot total : page.totals())
    <figure>
      @template.part.plot(plot = total, size = "tall")
      <figcaption>The choices that move the total column most. Each bar is the statistical error under that choice.</figcaption>
    </figure>
  @endfor
  <h2>Each choice</h2>
  @template.part.results(page = page, table = tables.shifts(), wide = true)
  <h2>Each result</h2>
  @template.part.results(page = page, table = tables.spreads(), wide = true)
  @template.part.notices(notices = page.notices(), heading = "Caveats of these results")
`)
