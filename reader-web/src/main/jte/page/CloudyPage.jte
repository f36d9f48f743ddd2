@import org.h2arc.artifacts.Kind
@import org.h2arc.store.model.Stage
@import org.h2arc.web.page.CloudyPage
@import org.h2arc.web.page.Words
@import org.h2arc.web.plot.Plot
@param CloudyPage page
@template.part.layout(page = page, content = @`
  <p>The cloud's columns, compared with a grid of Cloudy models, give its density <i>n</i><sub>H</sub> and the
    ultraviolet field <i>I</i><sub>UV</sub> that falls on it. ${page.description()}</p>
  @template.part.results(page = page, table = page.results())
  @template.part.figure(visit = page.visit(), figure = page.figure(Kind.CLOUDY))
  <h2>Marginals</h2>
  <div class="panels">
    @for(Plot marginal : page.marginals())
      @template.part.plot(plot = marginal, size = "short")
    @endfor
  </div>
  @template.part.inputs(page = page, notices = page.notices(Stage.CLOUDY))
  <details>
    <summary>The grid of ${Words.count(page.nodes().size(), "model")}</summary>
    @template.part.table(page = page, table = page.nodes())
  </details>
`)
