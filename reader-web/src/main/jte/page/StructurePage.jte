@import org.h2arc.store.model.Stage
@import org.h2arc.web.page.StructurePage
@param StructurePage page
@template.part.layout(page = page, content = @`
  <p class="lead">The cloud's columns are sums over its sub-components, averaged over every structure that fits.
    A part that is too weak to see still counts, because it widens the errors.</p>
  @template.part.table(page = page, table = page.weights())
  @template.part.notices(notices = page.notices(Stage.PROFILE), heading = "Warnings and assumptions")
  @for(var drawing : page.drawings())
    <h2>${drawing.heading()}</h2>
    <figure>
      <div class="panels small">
        @for(var panel : drawing.panels())
          @template.part.plot(plot = panel)
        @endfor
      </div>
      <figcaption>The light that each part lets through in each level's strongest line, before the spectrograph
        blurs it. This is the best of many structures that fit about equally well.</figcaption>
    </figure>
  @endfor
  <h2>The parts of each best fit</h2>
  <p>These numbers have no errors, and a part's own column is far less certain than the sum. Quote the sums.</p>
  @template.part.table(page = page, table = page.parts())
`)
