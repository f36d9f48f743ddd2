@import org.h2arc.artifacts.Kind
@import org.h2arc.store.model.Stage
@import org.h2arc.web.page.PosteriorsPage
@import org.h2arc.web.plot.Plot
@param PosteriorsPage page
@template.part.layout(page = page, content = @`
  !{Plot total = page.total();}
  @template.part.choices(label = "Level", choices = PosteriorsPage.levels(page.visit()))
  @template.part.figure(visit = page.visit(), figure = page.figure(Kind.REGIONS))
  <div class="beside">
    @template.part.results(page = page, table = page.results())
    @if(total != null)
      <figure>
        @template.part.plot(plot = total)
        <figcaption>The total column, summed over levels in joint draws from each model's posterior.</figcaption>
      </figure>
    @endif
  </div>
  <h2>Doppler models</h2>
  <p><i>B</i> is the Bayes factor against independent <i>b</i>: a positive ln <i>B</i> favours the model.</p>
  @template.part.table(page = page, table = page.models())
  @template.part.figure(visit = page.visit(), figure = page.figure(Kind.CURVE_OF_GROWTH))
  @template.part.notices(notices = page.notices(Stage.LIKELIHOOD, Stage.POSTERIOR), heading = "Warnings and assumptions")
`)
