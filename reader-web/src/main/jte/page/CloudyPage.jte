@import org.h2arc.artifacts.Kind
@import org.h2arc.store.model.Notice
@import org.h2arc.web.page.CloudyPage
@import org.h2arc.web.page.Words
@param CloudyPage page
@template.part.layout(page = page, content = @`
  <p>The cloud's columns, compared with a grid of Cloudy models, give its density <i>n</i><sub>H</sub> and the
    ultraviolet field <i>I</i><sub>UV</sub> that falls on it.</p>
  @template.part.notices(notices = page.notices(Notice.Kind.WARNING))
  @template.part.results(page = page, table = page.results())
  @template.part.figure(visit = page.visit(), figure = page.figure(Kind.CLOUDY))
  @if(page.columns().size() > 0)
  <h2>Observed and predicted columns</h2>
  <p>Where a column lies far from its prediction, no model of the grid describes the cloud.</p>
  @template.part.figure(visit = page.visit(), figure = page.figure(Kind.CLOUDY_COLUMNS))
  @template.part.table(page = page, table = page.columns())
  @endif
  @template.part.inputs(page = page)
  <details>
    <summary>The grid of ${Words.count(page.nodes().size(), "model")}</summary>
    @template.part.table(page = page, table = page.nodes())
  </details>
`)
