@import org.h2arc.store.model.Stage
@import org.h2arc.web.page.ProfileFitPage
@param ProfileFitPage page
@template.part.layout(page = page, content = @`
  <p class="lead">@template.part.text(text = page.verdict())</p>
  @if(!page.shortfall().isEmpty())
    <p class="shortfall">@template.part.text(text = page.shortfall())</p>
  @endif
  <figure>
    @template.part.plot(plot = page.plot())
    <figcaption>The goodness of fit in each window, with the errors as scaled and without the pixels that were masked.
      A point leads to that window's model and residuals.</figcaption>
  </figure>
  @template.part.notices(notices = page.notices(Stage.PROFILE), heading = "Warnings and assumptions")
  <h2>Windows</h2>
  @template.part.table(page = page, table = page.windows(), searchable = true)
`)
