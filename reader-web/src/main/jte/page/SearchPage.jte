@import org.h2arc.store.model.Stage
@import org.h2arc.web.page.SearchPage
@param SearchPage page
@template.part.layout(page = page, content = @`
  <figure>
    @template.part.plot(plot = page.plot(), size = "tall")
    <figcaption>The significance of H<sub>2</sub> absorption at each velocity, with all lines combined.
      Dashed lines are the recipe's components. The spacing of the lines makes false peaks, so each
      candidate is weighed again with the other clouds' lines blanked; its dot can therefore lie off the curve.
      <span class="downloads"><a href="${page.csvLink("curve").href()}">CSV</a></span></figcaption>
  </figure>
  <h2>Peaks</h2>
  @if(page.peaks().size() == 0)
    <p>No peak stands above the noise.</p>
  @endif
  @template.part.table(page = page, table = page.peaks())
  @template.part.detections(page = page, tests = page.detectionTests())
  @template.part.notices(notices = page.notices(Stage.SEARCH), heading = "Warnings and assumptions")
`)
