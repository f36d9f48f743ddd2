@import java.util.List
@import org.h2arc.store.model.LineWidth
@import org.h2arc.store.text.Numbers
@import org.h2arc.web.page.LinePage
@import org.h2arc.web.plot.Plot
@param LinePage page
@template.part.layout(page = page, content = @`
  !{LineWidth width = page.width(); List<LinePage.Panel> panels = page.panels(); Plot comparison = page.comparison();}
  <p class="byline">@template.part.text(text = page.byline())</p>
  <p class="lead">
    <span class="badge ${width.used() ? "agrees" : "not_tested"}">${width.used() ? "used" : "rejected"}</span>
    @if(width.mean() != null)
      <i>W</i> @if(!width.mean().upperLimit())= @endif@template.part.text(text = page.mean()) mÅ ·
    @endif
    ${width.reason()}
  </p>
  @if(width.segmentsDisagree())
    <p class="banner" role="note">The segments disagree by more than their errors allow.</p>
  @endif
  @if(!panels.isEmpty())
    <div class="panels filled">
      @for(LinePage.Panel panel : panels)
        <figure>
          <figcaption><strong>${panel.measurement().segment()}</strong>
            @if(!panel.width().isEmpty())· @template.part.text(text = panel.width()) mÅ @endif
            @if(!panel.measurement().used())· rejected @endif
            · <a href="${panel.link().href()}">in the spectrum</a></figcaption>
          @template.part.plot(plot = panel.flux())
          @template.part.plot(plot = panel.residuals(), size = "low")
        </figure>
      @endfor
    </div>
    @template.part.masks(page = page, masks = page.masks())
  @endif
  @if(page.segments().size() > 0)
    <h2>Measurements</h2>
    @template.part.table(page = page, table = page.segments(), download = false)
  @endif
  @if(comparison != null)
    <figure class="narrow">
      @template.part.plot(plot = comparison, size = "short")
      <figcaption>Each measurement, and the inverse-variance mean of those used.
        Their <i>χ</i><sup>2</sup> about it is ${Numbers.fixed(width.chiSquare(), 1)}.</figcaption>
    </figure>
  @endif
  <h2>The rest of <i>J</i> = ${width.j()}</h2>
  @template.part.choices(label = "Lines", choices = page.siblings())
  @if(width.j() < page.visit().component().likelihoods().size())
    <p><a href="${page.level().href()}">The posterior of this level</a></p>
  @endif
  @template.part.notices(notices = page.notices(), heading = "Caveats of this level")
`)
