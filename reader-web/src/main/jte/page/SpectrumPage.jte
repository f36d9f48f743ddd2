@import org.h2arc.web.page.SpectrumPage
@import org.h2arc.web.plot.SpectrumPlots
@param SpectrumPage page
@template.part.layout(page = page, content = @`
  !{SpectrumPlots plots = page.plots();}
  <div class="follows-zoom">
    @template.part.choices(label = "Segment", choices = page.choices())
    @if(!page.visit().served())
      @template.part.choices(label = "Range [Å]", choices = page.stretches())
    @endif
    @if(!page.complaint().isEmpty())
      <p class="banner message" role="alert">${page.complaint()}</p>
    @endif
  </div>
  <form id="range" class="controls" action="${page.visit().link().path()}" data-whole="${page.wholeA().min()} ${page.wholeA().max()}">
    <label>From <input name="from" type="number" min="0" step="any" value="${page.field("from")}"></label>
    <label>to <input name="to" type="number" min="0" step="any" value="${page.field("to")}"> Å</label>
    <button>Show</button>
    <span class="moves" hidden>
      <button type="button" value="ArrowLeft" aria-label="Pan left">←</button>
      <button type="button" value="ArrowRight" aria-label="Pan right">→</button>
      <button type="button" value="+" aria-label="Zoom in">+</button>
      <button type="button" value="-" aria-label="Zoom out">−</button>
      <button type="button" value="0">Whole segment</button>
    </span>
  </form>
  <figure id="spectrum" class="follows-zoom">
    @template.part.plot(plot = page.flux(plots), size = "tall")
    @template.part.plot(plot = plots.residuals().orElse(null), size = "low")
    <figcaption>
      ${page.segment().fluxUnit().isEmpty() ? "Flux is as the file gives it" : "Flux is in " + page.segment().fluxUnit()}${plots.binSize() > 1 ? ", averaged over " + plots.binSize() + " pixels at this scale" : ""}.
      Ticks mark each component's H<sub>2</sub> lines, bold where the line was used. The strongest in view are named, and
      a name leads to the line's page. Shaded bands are masks.
      @if(page.visit().served())
        <span class="with-script">Drag to pan, and scroll or double-click to zoom; with the plot in focus, use the arrow keys, + and −.</span>
      @endif
    </figcaption>
  </figure>
  <p class="downloads">The whole segment's
    <a href="${page.csvLink("pixels").href()}">pixels</a>
    <a href="${page.csvLink("masks").href()}">masks</a>
    <a href="${page.csvLink("identifications").href()}">lines</a> as CSV</p>
  <div class="follows-zoom">@template.part.masks(page = page, masks = page.masks())</div>
  @if(page.calibrations().size() > 0)
    <h2>Calibration</h2>
    <p>What was measured of this segment, and applied to it.</p>
    @template.part.table(page = page, table = page.calibrations())
  @endif
  @template.part.notices(notices = page.noticesOfPixels(), heading = "Warnings and assumptions")
`)
